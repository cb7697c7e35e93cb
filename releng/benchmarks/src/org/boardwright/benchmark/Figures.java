package org.boardwright.benchmark;

import java.util.Locale;

/** How the benchmarks print. */
final class Figures {
    private Figures() {}

    static void target(String name, double measured, double limit) {
        print("  %-34s %7.3f  (at most %.2f: %s)", name, measured, limit, measured <= limit ? "met" : "MISSED");
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
