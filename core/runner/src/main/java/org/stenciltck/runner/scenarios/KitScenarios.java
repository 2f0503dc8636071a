package org.stenciltck.runner.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.stenciltck.calls.Resources;
import org.stenciltck.steps.golden.GoldenData;

/**
 * The kit's own scenarios, in reading order.
 *
 * @param digest the SHA-256 of the features, the catalogue and the tables
 */
public record KitScenarios(List<RunnableScenario> entries, String digest) {
    static final String FOLDER = "stencil-tck/features/";

    private static final List<String> PARTS = List.of("tour/", "spec/", "annexes/");
    private static final List<String> FILES = KitFiles.under(FOLDER, "clauses.csv");
    private static final String DIGEST = digestOfFiles();
    private static final Map<String, List<RunnableScenario>> PARSED = new ConcurrentHashMap<>();

    public static KitScenarios load() {
        return load(true);
    }

    /** Each file is parsed once, and only if it is wanted. */
    public static KitScenarios load(boolean annexes) {
        return new KitScenarios(
                PARTS.stream()
                        .filter(part -> annexes || !part.equals("annexes/"))
                        .flatMap(part ->
                                FILES.stream().filter(file -> file.startsWith(part) && file.endsWith(".feature")))
                        .flatMap(file -> PARSED.computeIfAbsent(file, KitScenarios::scenariosOf).stream())
                        .toList(),
                DIGEST);
    }

    private static String digestOfFiles() {
        MessageDigest sha = DigestUtils.getSha256Digest();
        FILES.forEach(name -> update(sha, FOLDER, name));
        KitFiles.under(GoldenData.FOLDER, "errors.csv").forEach(name -> update(sha, GoldenData.FOLDER, name));
        return HexFormat.of().formatHex(sha.digest());
    }

    /** Returns the texts of the tour's feature files, in their order. */
    public static List<String> tour() {
        return FILES.stream()
                .filter(file -> file.startsWith("tour/"))
                .map(file -> KitFiles.text(FOLDER + file))
                .toList();
    }

    /** Numbers order the kit's files, and stay out of ids, so that files can be reordered. */
    private static List<RunnableScenario> scenariosOf(String file) {
        return FeatureFile.parse(file, KitFiles.text(FOLDER + file))
                .runnable(file.replaceAll("^spec/|\\d+-|\\.feature$", ""), true);
    }

    private static void update(MessageDigest sha, String folder, String name) {
        byte[] content = Resources.bytes(KitFiles.class, "/" + folder + name);
        sha.update((name + "\n" + content.length + "\n").getBytes(UTF_8));
        sha.update(content);
    }
}
