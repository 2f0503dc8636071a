package org.stenciltck.calls;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** Returns the known name nearest to {@code typed}, if it is near enough to be a slip of the hand. */
    public static Optional<String> likely(String typed, Collection<String> known) {
        return nearest(typed, known).filter(name -> distance(typed, name) <= Math.max(1, (name.length() + 1) / 3));
    }

    /** Returns the known name nearest to {@code typed}, however far it is. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(name -> distance(typed, name)));
    }

    /** Returns " Did you mean 'x'?", or nothing when no name is near. */
    public static String hint(String typed, Collection<String> known) {
        return likely(typed, known).map(name -> " Did you mean '" + name + "'?").orElse("");
    }

    /** Counts insertions, deletions, changes and swaps of neighbours, in any letter case. */
    private static int distance(String typed, String name) {
        char[] a = typed.substring(0, Math.min(typed.length(), 300))
                .toLowerCase(Locale.ROOT)
                .toCharArray();
        char[] b = name.toLowerCase(Locale.ROOT).toCharArray();
        int[][] cost = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length][b.length];
    }
}
