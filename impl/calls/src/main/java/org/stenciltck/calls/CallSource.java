package org.stenciltck.calls;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Calls as they stand in C source: {@code glStencilFunc(GL_EQUAL, 300, 0xFF)}. A method of the SPI that is no single GL
 * call keeps its own name: {@code draw(GL_POINTS, 0xFF0000, 0.5, 0.5, 0.0)}.
 */
public final class CallSource {
    private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\((.*)\\)\\s*;?");
    private static final Map<String, Command> BY_NAME =
            Stream.of(Command.values()).collect(toMap(CallSource::name, command -> command));

    private CallSource() {}

    public static String write(Call call) {
        Command command = call.command();
        StringJoiner arguments = new StringJoiner(", ", name(command) + "(" + fixedArguments(command), ")");
        for (int i = 0; i < call.size(); i++) {
            arguments.add(command.parameter(i).source(call.argument(i)));
        }
        return arguments.toString();
    }

    /** Returns the name under which a command is written, such as {@code glStencilFunc}. */
    public static String name(Command command) {
        String method = command.method();
        return switch (command) {
            case OPEN,
                    CLOSE,
                    DRAW,
                    DRAW_DISCARDED,
                    DRAW_PIXELS,
                    BITMAP,
                    READ_PIXELS,
                    READ_STENCIL,
                    ADD_SURFACE,
                    BIND_SURFACE,
                    GET_INTEGER,
                    GET_FLOAT,
                    GET_BOOLEAN -> method;
            default -> "gl" + Character.toUpperCase(method.charAt(0)) + method.substring(1);
        };
    }

    /** Reads what {@link #write} writes. */
    public static Call read(String source) {
        return read(source, CallSource::value);
    }

    /**
     * Reads a call whose arguments are in a language of the caller's.
     *
     * @throws IllegalArgumentException with the cause, if the text is not one call
     */
    public static Call read(String source, ToIntFunction<String> values) {
        Matcher call = CALL.matcher(source.strip());
        if (!call.matches()) {
            throw new IllegalArgumentException("'" + source + "' is not a call such as glStencilMask(0xFF).");
        }
        Command command = BY_NAME.get(call.group(1));
        if (command == null) {
            throw new IllegalArgumentException(
                    "The kit knows no call " + call.group(1) + "." + Spelling.hint(call.group(1), BY_NAME.keySet()));
        }
        String list = call.group(2);
        if (!list.startsWith(fixedArguments(command))) {
            throw new IllegalArgumentException("The arguments of " + call.group(1) + " must start with "
                    + fixedArguments(command).strip());
        }
        list = list.substring(fixedArguments(command).length());
        String[] words = list.isBlank() ? new String[0] : list.split(",", -1);
        int[] arguments = new int[words.length];
        for (int i = 0; i < words.length; i++) {
            arguments[i] = command.takesVertices() && command.parameter(i) == Parameter.FLOAT
                    ? Float.floatToIntBits(Float.parseFloat(words[i]))
                    : values.applyAsInt(words[i].strip());
        }
        return command.with(arguments);
    }

    /**
     * Reads a token, a number, or several of them joined with {@code |}.
     *
     * @throws IllegalArgumentException with the cause, if the text is none of these
     */
    public static int value(String text) {
        int value = 0;
        for (String part : text.split("\\|", -1)) {
            String word = part.strip();
            OptionalLong number = Numbers.parse(word);
            value |= number.isPresent()
                    ? (int) number.getAsLong()
                    : Tokens.valueOf(word)
                            .orElseThrow(() -> new IllegalArgumentException("'" + word
                                    + "' is neither a token nor a 32-bit number."
                                    + Spelling.hint(
                                            word,
                                            Tokens.names().stream()
                                                    .map(name -> "GL_" + name)
                                                    .toList())));
        }
        return value;
    }

    private static String fixedArguments(Command command) {
        return switch (command) {
            case CLEAR_BUFFER_IV -> "GL_STENCIL, 0, ";
            case CLEAR_BUFFER_FI -> "GL_DEPTH_STENCIL, 0, 1.0, ";
            default -> "";
        };
    }
}
