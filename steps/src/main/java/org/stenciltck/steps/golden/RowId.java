package org.stenciltck.steps.golden;

import java.util.HexFormat;

/** Names a row by its inputs, so that sorting rows or adding to them leaves addresses and baselines intact. */
final class RowId {
    private RowId() {}

    static String of(String inputs) {
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < inputs.length(); i++) {
            hash = (hash ^ inputs.charAt(i)) * 0x100000001B3L;
        }
        return HexFormat.of().toHexDigits(hash ^ (hash >>> 32)).substring(6);
    }
}
