package org.stenciltck.runner.scenarios;

import io.cucumber.cucumberexpressions.Argument;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stenciltck.model.result.StepResult;
import org.stenciltck.steps.glue.Hooks;

/** The methods of the glue package, found by Cucumber's annotations and matched by its expressions. */
public final class StepDefinitions {
    private static final List<Method> METHODS = KitFiles.classesBeside(Hooks.class)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .toList();

    private static final ExpressionFactory EXPRESSIONS = new ExpressionFactory(new ParameterTypeRegistry(Locale.ROOT));

    public static final List<Definition> ALL = Stream.of(
                    definitions(Given.class, Given::value),
                    definitions(When.class, When::value),
                    definitions(Then.class, Then::value))
            .flatMap(Function.identity())
            .toList();

    private StepDefinitions() {}

    /** One step form. Those that are defined with {@code Then} are the checks. */
    public record Definition(Expression expression, Method method, boolean isCheck) {
        boolean takesTable() {
            return List.of(method.getParameterTypes()).contains(DataTable.class);
        }

        Object[] arguments(StepResult step) {
            List<Object> arguments = new ArrayList<>();
            for (Argument<?> argument : expression.match(step.text(), method.getGenericParameterTypes())) {
                arguments.add(argument.getValue());
            }
            if (takesTable()) {
                arguments.add(DataTable.create(step.table()));
            }
            return arguments.toArray();
        }
    }

    private static <A extends Annotation> Stream<Definition> definitions(Class<A> keyword, Function<A, String> form) {
        return METHODS.stream()
                .flatMap(method -> Stream.of(method.getAnnotationsByType(keyword))
                        .map(each -> new Definition(
                                EXPRESSIONS.createExpression(form.apply(each)), method, keyword == Then.class)));
    }

    /** Returns the definition of a step. No text of a step fits two. */
    public static Optional<Definition> of(String text) {
        return ALL.stream()
                .filter(each -> each.expression().getRegexp().matcher(text).matches())
                .findFirst();
    }
}
