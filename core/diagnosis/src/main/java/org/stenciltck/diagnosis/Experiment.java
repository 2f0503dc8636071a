package org.stenciltck.diagnosis;

import static java.util.Objects.requireNonNull;
import static org.stenciltck.spi.Gl.GL_STENCIL_BUFFER_BIT;
import static org.stenciltck.spi.Gl.GL_STENCIL_CLEAR_VALUE;
import static org.stenciltck.spi.Gl.GL_STENCIL_TEST;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stenciltck.calls.Call;
import org.stenciltck.calls.CallSource;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Expectation;
import org.stenciltck.calls.Parameter;
import org.stenciltck.calls.Reply;
import org.stenciltck.model.result.Evidence;
import org.stenciltck.model.result.ScenarioResult;
import org.stenciltck.reference.Box;
import org.stenciltck.reference.IncomingFragment;
import org.stenciltck.reference.Replacement;
import org.stenciltck.reference.Surface;
import org.stenciltck.spi.SurfaceFormat;

/**
 * Calls from the opening of a context, and one value that is read after them.
 *
 * @param index of the value in the reply, which in a picture is the pixel
 * @param probedBits if not 0, the stored value is not read back but found with a draw for each of so many bits
 * @param bits those of the value that count
 */
record Experiment(List<Call> calls, Call read, int index, int probedBits, int bits) {
    static final SurfaceFormat USUAL = new SurfaceFormat(8, true);
    private static final int MOST_CALLS_IF_SHORT = 20;
    private static final Pattern STENCIL = Pattern.compile("stencil", Pattern.CASE_INSENSITIVE);
    static final Call OPEN_CELL =
            Command.OPEN.with(Draws.CELL, Draws.CELL, 0, 0).askingFor(USUAL);

    Experiment(List<Call> calls, Call read, int index, int probedBits) {
        this(calls, read, index, probedBits, bitsThatCount(read));
    }

    /** Returns a clear, and a draw with the test off and on, in the initial state. */
    static Experiment plainest() {
        Call draw = Draws.TRIANGLE;
        Call clear = Command.CLEAR.with(GL_STENCIL_BUFFER_BIT);
        return new Experiment(
                List.of(OPEN_CELL, clear, draw, Command.ENABLE.with(GL_STENCIL_TEST), clear, draw),
                Command.READ_STENCIL.with(),
                Draws.SAMPLE,
                0);
    }

    /** Takes the calls up to the one that the implementation did not survive. */
    static Experiment ofCrash(List<Call> calls) {
        return new Experiment(Variations.finished(calls), Command.GET_ERROR.with(), 0, 0);
    }

    /** Returns nothing if the scenario made too many calls to keep. */
    static Optional<Experiment> firstFailureOf(ScenarioResult scenario) {
        List<Call> calls = callsOf(scenario);
        if (calls.isEmpty()) {
            return Optional.empty();
        }
        Evidence.Check check = requireNonNull(scenario.evidence()).check();
        if (check == null) {
            return Optional.of(ofCrash(calls));
        }
        int last = calls.size() - 1;
        while (!calls.get(last).isRead()) {
            last--;
        }
        return Optional.of(new Experiment(calls.subList(0, last), calls.get(last), check.index(), 0, check.mask()));
    }

    /** Returns the calls that a scenario made, up to its first failure. */
    static List<Call> callsOf(ScenarioResult scenario) {
        Evidence evidence = scenario.evidence();
        return evidence == null
                ? List.of()
                : evidence.calls().stream().map(CallSource::read).toList();
    }

    Experiment with(List<Call> others) {
        return new Experiment(List.copyOf(others), read, index, probedBits, bits);
    }

    Experiment with(int position, Call call) {
        List<Call> changed = new ArrayList<>(calls);
        changed.set(position, call);
        return with(changed);
    }

    Experiment inserting(int position, Call... more) {
        List<Call> longer = new ArrayList<>(calls);
        longer.addAll(position, List.of(more));
        return with(longer);
    }

    Experiment at(int pixel) {
        return new Experiment(calls, read, pixel, probedBits, bits);
    }

    Experiment reading(Call other, int probed) {
        return new Experiment(calls, other, other.command().reply().isPicture() ? index : 0, probed);
    }

    /** Returns the experiment that reads the pixel's stored value as it was before the last draw or clear, if there is one. */
    Experiment storedBeforeTheLastChange() {
        int last = calls.lastIndexOf(Trigger.last(this));
        return (last < 0 ? this : with(calls.subList(0, last))).reading(Command.READ_STENCIL.with(), 0);
    }

    /** Returns the experiment that makes all these calls, and then reads the error. */
    Experiment errorAfter() {
        return with(allCalls()).reading(Command.GET_ERROR.with(), 0);
    }

    /** Returns the experiment with an integer query in place of its query of any type. */
    Optional<Experiment> readingInteger() {
        return Optional.of(this)
                .filter(Experiment::readsNamedState)
                .map(each -> reading(Command.GET_INTEGER.with(read.argument(0)), 0));
    }

    /** Returns whether it ends in a query by name, which glIsEnabled is not. */
    boolean readsNamedState() {
        return readsState() && read.command().parameter(0) == Parameter.QUERY;
    }

    /** An annex's calls move values between pixels and images. */
    boolean isOfAnnex() {
        return !AnnexVariations.isOfTheCore(read) || !calls.stream().allMatch(AnnexVariations::isOfTheCore);
    }

    /** Returns whether it ends in a read into client memory, whose words are no pixels. */
    boolean readsMemory() {
        return read.command() == Command.READ_STENCIL_PIXELS || read.command() == Command.GET_TEX_IMAGE;
    }

    /** Returns false if it only draws and clears colour and depth, and so shows a bug outside the stencil stage. */
    boolean usesTheStage() {
        return read.command() != Command.READ_PIXELS
                || isOfAnnex()
                || calls.stream()
                        .skip(Variations.setUp(calls))
                        .map(Call::toString)
                        .anyMatch(STENCIL.asPredicate());
    }

    boolean readsPicture() {
        return read.command().reply().isPicture();
    }

    boolean readsStored() {
        return read.command() == Command.READ_STENCIL;
    }

    boolean readsState() {
        return !readsPicture() && read.size() > 0 && !read.command().isOfAnnex();
    }

    boolean readsError() {
        return read.command() == Command.GET_ERROR;
    }

    /** Returns the calls after those that set the stage. */
    List<Call> acting() {
        return calls.subList(Trigger.loadedAt(calls), calls.size());
    }

    /** Returns whether, once shrunk, it still has more calls than a bug in any rule needs. */
    boolean isLong() {
        return acting().stream()
                        .filter(call -> !call.command().isOfAnnex() || Draws.changesPixels(call))
                        .count()
                > MOST_CALLS_IF_SHORT;
    }

    int width() {
        return calls.get(0).argument(0);
    }

    int height() {
        return calls.get(0).argument(1);
    }

    /** Returns a fragment's pixel as a read counts it, though its framebuffer may be smaller and have samples. */
    int pixelOf(IncomingFragment f, Surface framebuffer) {
        return f.pixel / framebuffer.width % framebuffer.height * width() + f.pixel % framebuffer.width;
    }

    /** Spares an engine the fragments that cannot matter. Those next to the read pixel may, to a faulty one. */
    Replacement focus() {
        return isOfAnnex() || !readsPicture()
                ? Replacement.NONE
                : gl -> gl.rasteriseOnly(new Box(index % width() - 1, index / width() - 1, 3, 3));
    }

    /** Returns every call that is made. The last ones read the value. */
    List<Call> allCalls() {
        List<Call> all = new ArrayList<>(calls);
        all.addAll(probedBits == 0 ? List.of(read) : new Probe(this).calls());
        return all;
    }

    /** Works the value out from the replies to the last calls. */
    int value(List<int[]> replies) {
        int value = probedBits == 0 ? replies.get(replies.size() - 1)[index] : 0;
        for (int bit = 0; bit < probedBits; bit++) {
            value |= (replies.get(replies.size() - probedBits + bit)[index] & Expectation.LIT) == 0 ? 0 : 1 << bit;
        }
        return value;
    }

    boolean differ(long one, long other) {
        return ((one ^ other) & (~0L << Integer.SIZE | Integer.toUnsignedLong(bits))) != 0;
    }

    /** Of a mask and of the clear value, GL promises only the low bits. */
    static int bitsThatCount(Call read) {
        boolean lowBits = read.command() == Command.GET_INTEGER
                && (Parameter.answerTo(read) == Parameter.MASK || read.argument(0) == GL_STENCIL_CLEAR_VALUE);
        return read.command().reply() == Reply.COLORS ? Expectation.LIT : lowBits ? USUAL.max() : ~0;
    }
}
