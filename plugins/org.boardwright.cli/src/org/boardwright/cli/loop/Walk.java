package org.boardwright.cli.loop;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.download.Failures;
import org.boardwright.core.line.Progress;
import org.boardwright.core.loop.Expectation;
import org.boardwright.core.loop.Loop;
import org.boardwright.core.loop.LoopCheck;
import org.boardwright.core.loop.LoopException;
import org.boardwright.core.loop.Observation;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.CheckResult;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.LinkException;
import org.boardwright.model.Phrases;

/** Leads the person at the terminal through a board's signals. */
final class Walk {
    private static final String HELP =
            "Type p (pass), f (fail) or s (skip), with a remark after it if you like, or q (quit). "
                    + "For an input, first type the value that you apply, such as on, 12 mA or 20.5 +- 1.";

    private final LoopCheck check;
    private final Terminal terminal;
    private volatile boolean over;

    Walk(LoopCheck check, Terminal terminal) {
        this.check = check;
        this.terminal = terminal;
    }

    /** A result as one line. */
    static String line(Loop loop, Action.LoopCheck done, Colours colours) {
        String word = done.result().words();
        String result =
                switch (done.result()) {
                    case PASS -> colours.green(word);
                    case FAIL -> colours.red(word);
                    case SKIPPED -> colours.yellow(word);
                };
        return Phrases.joined(" ", loop.signal(), loop.tag()) + ": " + result + ", " + done.findings();
    }

    /** Returns whether all of them passed. */
    boolean through(List<Loop> loops) throws LinkException, StoreException {
        terminal.cancellation().watched();
        check.reach();
        CompletableFuture<?> watching = CompletableFuture.runAsync(
                () -> check.watch(Progress.until(() -> over)), task -> new Thread(task, "loop check").start());
        try {
            say(HELP);
            boolean passed = true;
            for (int index = 0; index < loops.size(); index++) {
                Optional<CheckResult> result = step(loops.get(index), "[" + (index + 1) + "/" + loops.size() + "] ");
                if (result.isEmpty()) {
                    return false;
                }
                passed &= result.get() == CheckResult.PASS;
            }
            return passed;
        } finally {
            over = true;
            watching.join();
        }
    }

    /** Empty if the user stops. */
    private Optional<CheckResult> step(Loop loop, String number) throws LinkException, StoreException {
        terminal.note("\n" + number
                + terminal.errorColours()
                        .bold(Phrases.joined(
                                "  ", loop.signal(), loop.plantName().text())));
        say(loop.wiring());
        say(loop.instruction());
        check.begin(loop);
        if (check.canMove(loop) && !offerToMove(loop)) {
            return Optional.empty();
        }
        boolean moved = check.moved().isPresent();
        Optional<CheckResult> result = judge(loop);
        check.putBack();
        if (moved && loop.kind() == Loop.Kind.SWITCHED) {
            say(loop.signal() + " is put back.");
        }
        return result;
    }

    /** Returns false if the user stops. */
    private boolean offerToMove(Loop loop) throws LinkException {
        LoopCheck.Question question = check.question(loop);
        say(LoopCheck.DANGER);
        question.consequences().forEach(this::say);
        Optional<String> answer =
                terminal.ask("  " + question.text() + " [y/N]").filter(text -> !text.matches("(?i)q|quit"));
        if (answer.filter(text -> text.matches("(?i)y|yes")).isPresent()) {
            try {
                check.move(loop, question.on());
            } catch (LinkException failure) {
                if (check.moved().isPresent()) {
                    throw failure;
                }
                say(Failures.sentence(check.board(), failure) + ".");
            }
        }
        return answer.isPresent();
    }

    private Optional<CheckResult> judge(Loop loop) throws LinkException, StoreException {
        Optional<Expectation> expected = Optional.empty();
        while (true) {
            Optional<Expectation> applied = expected;
            Optional<String> answer =
                    LivePrompt.ask(terminal, check.observe(loop, applied), () -> check.glance(loop, applied));
            if (answer.filter(text -> !text.matches("(?i)q|quit")).isEmpty()) {
                return Optional.empty();
            }
            String[] words = answer.get().split("\\s+", 2);
            Optional<CheckResult> result = verdict(words[0]);
            try {
                if (result.isPresent()) {
                    if (record(check.observe(loop, applied), result.get(), words.length > 1 ? words[1] : "")) {
                        return result;
                    }
                } else if (words[0].matches("(?i)\\?|h|help")) {
                    say(HELP);
                } else if (!words[0].isEmpty()) {
                    expected = Optional.of(Expectation.parse(loop, answer.get()));
                }
            } catch (LoopException refusal) {
                say(refusal.getMessage());
            }
        }
    }

    /** Returns false if the user thinks again. */
    private boolean record(Observation seen, CheckResult result, String typed)
            throws LoopException, LinkException, StoreException {
        if (result == CheckResult.PASS && seen.question().isPresent()) {
            say(seen.question().get());
            if (!terminal.confirm("  Pass it anyway?")) {
                return false;
            }
        }
        String remark = result == CheckResult.FAIL && typed.isEmpty()
                ? terminal.ask("  Remark:").orElse("")
                : typed;
        Optional<Action.LoopCheck> done = check.record(seen, result, remark);
        terminal.print(done.map(saved -> line(seen.loop(), saved, terminal.colours()))
                .orElse(seen.loop().signal() + ": skipped; its last result stands"));
        return true;
    }

    private static Optional<CheckResult> verdict(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "p", "pass" -> Optional.of(CheckResult.PASS);
            case "f", "fail" -> Optional.of(CheckResult.FAIL);
            case "s", "skip" -> Optional.of(CheckResult.SKIPPED);
            default -> Optional.empty();
        };
    }

    private void say(String text) {
        terminal.note(String.join("\n", Texts.wrapped("  ", text, LivePrompt.COLUMNS)));
    }
}
