package org.stenciltck.diagnosis;

import static org.stenciltck.spi.Gl.GL_COLOR_ATTACHMENT0;
import static org.stenciltck.spi.Gl.GL_COLOR_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_DEPTH24_STENCIL8;
import static org.stenciltck.spi.Gl.GL_DEPTH_TEST;
import static org.stenciltck.spi.Gl.GL_LINES;
import static org.stenciltck.spi.Gl.GL_POINTS;
import static org.stenciltck.spi.Gl.GL_RGBA8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.CallSource;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Parameter;
import org.stenciltck.calls.Reply;
import org.stenciltck.spi.ShaderEffects;
import org.stenciltck.spi.SurfaceFormat;

/** Puts an experiment's calls and values into words. */
final class ExperimentWords {
    private static final int MOST_CALLS_SHOWN = 14;
    private static final int MOST_IMAGES_SHOWN = 4;

    private final Experiment experiment;
    private final Implementation implementation;

    ExperimentWords(Experiment experiment, Implementation implementation) {
        this.experiment = experiment;
        this.implementation = implementation;
    }

    String whatIsWrong() {
        if (experiment.read().command().reply() == Reply.COLORS) {
            return "The pixel's colour is wrong";
        }
        return experiment.readsStored()
                ? "The stored value is wrong"
                : describe(experiment.read()) + " gives a wrong answer";
    }

    /** Returns the last calls by name, and what is rare about the images that they work on. */
    String when() {
        List<Call> acting = acting();
        List<String> names = acting.stream()
                .skip(Math.max(0, acting.size() - MOST_CALLS_SHOWN))
                .map(call -> Draws.isDraw(call)
                        ? describe(call).replaceFirst("^draw ", "")
                        : call.isRead() && call.size() > 0 && !call.command().isOfAnnex()
                                ? "a query of " + call.command().parameter(0).source(call.argument(0))
                                : CallSource.name(call.command()))
                .distinct()
                .toList();
        List<String> images = images();
        return (names.isEmpty() ? "in a new context" : "after " + listed(names))
                + (images.isEmpty() ? "" : ", with " + listed(images))
                + (experiment.usesTheStage() ? "" : ", with no stencil call");
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return String.join(", ", items.subList(0, last)) + (last > 0 ? " and " : "") + items.get(last);
    }

    /** The calls that make images are many, and say less than a few words. */
    private List<Call> acting() {
        List<Call> acting = new ArrayList<>(experiment.acting());
        Set<Integer> equipped = new HashSet<>();
        for (int position = 0; position < acting.size(); position++) {
            Call call = acting.get(position);
            boolean equips = AnnexVariations.attachedBy(call) != 0
                    && (call.argument(1) == GL_COLOR_ATTACHMENT0
                            || equipped.add(AnnexVariations.drawFramebuffer(acting.subList(0, position))));
            if (equips || AnnexVariations.makesImage(call) || call.command() == Command.BIND_TEXTURE) {
                acting.remove(position--);
            }
        }
        return acting;
    }

    /** Shrinking has put plain images in the place of all but those that the bug needs. */
    private List<String> images() {
        Set<String> images = new LinkedHashSet<>();
        for (Call call : experiment.calls()) {
            int place = call.command().parameters().indexOf(Parameter.STORAGE);
            if (place >= 0 && call.argument(place) != GL_RGBA8 && call.argument(place) != GL_DEPTH24_STENCIL8) {
                images.add(Parameter.STORAGE.source(call.argument(place)));
            }
            switch (call.command()) {
                case RENDERBUFFER_STORAGE_MULTISAMPLE -> images.add(call.argument(1) + " samples");
                case FRAMEBUFFER_TEXTURE_2D ->
                    images.add("level " + call.argument(4) + " of " + Parameter.TARGET.source(call.argument(2))
                            + " attached");
                case FRAMEBUFFER_TEXTURE_LAYER ->
                    images.add("level " + call.argument(3) + " of layer " + call.argument(4) + " attached");
                default -> {}
            }
        }
        return images.stream()
                .skip(Math.max(0, images.size() - MOST_IMAGES_SHOWN))
                .toList();
    }

    String inputs() {
        List<Call> calls = experiment.calls();
        int first = Trigger.loadedAt(calls);
        List<String> parts = new ArrayList<>(images());
        SurfaceFormat format = implementation.grant(calls.get(0));
        if (!format.equals(implementation.grant(calls.get(0).askingFor(Experiment.USUAL)))) {
            parts.add(format.stencilBits() + " stencil bits" + (format.depth() ? "" : " and no depth buffer"));
        }
        if (experiment.readsPicture() && format.stencilBits() > 0 && !experiment.isOfAnnex()) {
            parts.add("stored "
                    + (first > Variations.setUp(calls) ? calls.get(first - 2).argument(0) & format.max() : 0));
        }
        List<Call> acting = acting();
        if (acting.size() > MOST_CALLS_SHOWN) {
            parts.add("...");
        }
        acting.stream()
                .skip(Math.max(0, acting.size() - MOST_CALLS_SHOWN))
                .map(this::describe)
                .forEach(parts::add);
        if (!experiment.readsPicture()) {
            parts.add(describe(experiment.read()));
        } else if (experiment.readsMemory()) {
            parts.add("word " + experiment.index() + " of " + describe(experiment.read()));
        } else if (experiment.isOfAnnex()) {
            parts.add(
                    experiment.readsStored() && AnnexVariations.hasSamples(calls)
                            ? "the bits that are set in every sample of " + pixel()
                            : pixel());
        } else if (experiment.width() * experiment.height() > Draws.CELL * Draws.CELL) {
            parts.add(pixel() + " of " + experiment.width() + " by " + experiment.height());
        }
        return String.join(", ", parts);
    }

    private String pixel() {
        return "pixel (" + experiment.index() % experiment.width() + ", " + experiment.index() / experiment.width()
                + ")";
    }

    private String describe(Call call) {
        if (call.command() == Command.GET_INTEGER) {
            return Parameter.QUERY.source(call.argument(0));
        } else if (Draws.isRectangle(call)) {
            return call.command() == Command.BITMAP ? "draw a bitmap" : "draw an image";
        } else if (!call.command().takesVertices()) {
            return call.toString();
        }
        String shape = Parameter.PRIMITIVE
                .nameOf(call.argument(0))
                .orElse("")
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
        int each = call.argument(0) == GL_POINTS ? 3 : call.argument(0) == GL_LINES ? 6 : 9;
        boolean several = shape.endsWith("s") && call.vertices().length > each;
        boolean tested = experiment.calls().contains(Command.ENABLE.with(GL_DEPTH_TEST));
        return "draw " + (several ? "" : "a ") + (Draws.isClockwise(call) ? "clockwise " : "")
                + (several ? shape : shape.replaceFirst("s$", ""))
                + (tested
                        ? String.format(Locale.ROOT, " at depth %.4g", (call.vertices()[2] + 1) / 2)
                                .replaceFirst("\\.?0+$", "")
                        : "")
                + howShaded(call);
    }

    private static String howShaded(Call draw) {
        if (draw.command() != Command.DRAW_SHADED) {
            return draw.command() == Command.DRAW_DISCARDED
                    ? " whose fragments are discarded"
                    : draw.command() == Command.DRAW_TRANSPARENT ? " with an alpha of 0" : "";
        }
        List<String> effects = Stream.of(
                        Map.entry(ShaderEffects.EARLY_TESTS, "asks for early tests"),
                        Map.entry(
                                ShaderEffects.WRITES_DEPTH,
                                "writes a depth of " + Parameter.FLOAT.source(draw.argument(3))),
                        Map.entry(ShaderEffects.DISCARDS, "discards odd columns"),
                        Map.entry(ShaderEffects.EXPORTS_REF, "exports a ref of " + draw.argument(4) + " + x"))
                .filter(effect -> (draw.argument(2) & effect.getKey()) != 0)
                .map(Map.Entry::getValue)
                .toList();
        return effects.isEmpty() ? "" : " whose shader " + listed(effects);
    }

    String value(long answer) {
        int value = (int) answer;
        if (experiment.readsMemory()) {
            return Parameter.MASK.source(value);
        } else if (experiment.read().command().reply() != Reply.COLORS) {
            return (experiment.read().command().reply() == Reply.FLOAT
                            ? Parameter.FLOAT
                            : Parameter.answerTo(experiment.read()))
                    .source(value);
        }
        boolean oneColor = experiment.calls().stream().filter(Draws::isDraw).count() == 1
                && !experiment.isOfAnnex()
                && experiment.calls().stream()
                        .skip(Variations.setUp(experiment.calls()))
                        .noneMatch(call ->
                                call.command() == Command.CLEAR && (call.argument(0) & GL_COLOR_BUFFER_BIT) != 0);
        List<String> colors = List.of("black", "blue", "green", "cyan", "red", "magenta", "yellow", "white");
        int lit = (value >> 21 & 4) | (value >> 14 & 2) | (value >> 7 & 1);
        return !oneColor ? colors.get(lit) : lit == 0 ? "not drawn" : "drawn";
    }
}
