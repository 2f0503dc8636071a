package org.stenciltck.runner.scenarios;

import io.cucumber.core.backend.DefaultObjectFactory;
import io.cucumber.core.backend.ObjectFactory;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;
import org.stenciltck.calls.ImplementationLostException;
import org.stenciltck.model.result.ScenarioInfo;
import org.stenciltck.model.result.StepResult;
import org.stenciltck.spi.CannotRunException;
import org.stenciltck.steps.check.ScenarioRun;
import org.stenciltck.steps.glue.Hooks;
import org.stenciltck.tables.Fragment;
import org.stenciltck.tables.Table;

/**
 * One scenario, ready to run.
 *
 * @param script its steps as written, none of them run
 * @param stepLines the line of each step in its file
 * @param table the user's table, if the scenario was made for one
 */
public record RunnableScenario(
        ScenarioInfo outline,
        List<StepResult> script,
        List<Integer> stepLines,
        @Nullable Table<Fragment> table) {
    public String id() {
        return outline.id();
    }

    public boolean isExhaustive() {
        return outline.tags().contains("@exhaustive");
    }

    /**
     * Returns whether a context whose state has been set back will not do. The lessons and the random sequences go
     * through the whole stage in new ones, for what works only after some earlier call. The annexes share their own.
     */
    public boolean needsNewContext() {
        return !outline.own()
                || isExhaustive()
                || outline.annex().isPresent()
                || outline.tags().contains("@lesson")
                || outline.tags().contains("@random")
                || script.stream().anyMatch(step -> step.text().matches(".*(new|second) context.*"));
    }

    /**
     * Calls the hooks and the steps in Cucumber's order, until one ends the scenario.
     *
     * @throws CannotRunException if a step cannot make sense of its words, or a row that is asked for is not there
     */
    public ScenarioRun run(ScenarioRun run) {
        ObjectFactory glue = new DefaultObjectFactory();
        Hooks hooks = new Hooks();
        run.enter();
        try {
            attempt(run, outline.line(), hooks::skipWhatDoesNotApply);
            for (int i = 0; i < script.size() && !run.explainsItsEnd(); i++) {
                StepResult step = script.get(i);
                StepDefinitions.Definition definition =
                        StepDefinitions.of(step.text()).orElseThrow();
                attempt(run, stepLines.get(i), () -> {
                    hooks.countStep();
                    call(glue, definition.method(), definition.arguments(step));
                });
            }
            attempt(run, outline.line(), hooks::checkForStrayErrors);
        } finally {
            run.leave();
        }
        if (!run.explainsItsEnd() && !run.rowsNotMet().isEmpty()) {
            throw new CannotRunException(id() + " has no row " + String.join(" or ", run.rowsNotMet())
                    + ". Take the address from failures.csv, or leave out the part from the #.");
        }
        return run;
    }

    /** An end that the scenario has not recorded would pass for success, so it ends the whole run. */
    private void attempt(ScenarioRun run, int line, Runnable work) {
        try {
            work.run();
        } catch (CannotRunException e) {
            throw e;
        } catch (RuntimeException | AssertionError e) {
            boolean expected = e instanceof AssertionError
                    || e instanceof TestAbortedException
                    || e instanceof ImplementationLostException;
            if (!expected || !run.explainsItsEnd()) {
                String cause = e instanceof IllegalArgumentException ? e.getMessage() : "The step cannot be run: " + e;
                throw new CannotRunException(outline.file() + ":" + line + ": " + cause, e);
            }
        }
    }

    private static void call(ObjectFactory glue, Method method, Object[] arguments) {
        try {
            method.invoke(glue.getInstance(method.getDeclaringClass()), arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
