package org.boardwright.driver.modbus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.boardwright.core.driver.Sequences;
import org.boardwright.core.driver.WritingStopped;
import org.boardwright.link.LinkException;
import org.boardwright.modbus.Answer;
import org.boardwright.modbus.Request;
import org.boardwright.model.Literals;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.Step;

/** The {@code before} and {@code after} steps around one run of writes. No step is ever sent twice on a guess. */
final class Bracket {
    private final Connection connection;
    private final Description description;
    private boolean open;

    Bracket(Connection connection, Description description) {
        this.connection = connection;
        this.description = description;
    }

    static Sequences inWords(Description description) {
        return new Sequences(
                description.before().stream().map(Bracket::words).toList(),
                description.after().stream().map(Bracket::words).toList());
    }

    /** Whether anything may have been sent. */
    boolean isOpen() {
        return open;
    }

    /** Runs {@code before}, unless that is done. */
    void open() throws LinkException {
        if (open) {
            return;
        }
        open = true;
        for (Step step : description.before()) {
            Optional<String> fault = run(step, "before");
            if (fault.isPresent()) {
                throw new WritingStopped(
                        fault.get()
                                + ", so no setting was written; check the device's state and the description, then download again");
            }
        }
    }

    /** Runs every step of {@code after}, also behind one that failed: the last may lock the device. Returns what went wrong. */
    Optional<String> close() {
        List<String> faults = new ArrayList<>();
        try {
            for (Step step : open ? description.after() : List.<Step>of()) {
                run(step, "after").ifPresent(faults::add);
            }
        } catch (LinkException failure) {
            faults.add("the 'after' steps could not run: " + failure.getMessage());
        }
        return Optional.of(String.join("; ", faults))
                .filter(all -> !all.isEmpty())
                .map(
                        all -> all
                                + ". The device may be left unlocked, or its settings unsaved: switch it off and on, then download again");
    }

    private Optional<String> run(Step step, String part) throws LinkException {
        if (step instanceof Step.Wait wait) {
            connection.pause(wait.time());
            return Optional.empty();
        }
        Step.Write write = (Step.Write) step;
        Request request = WriteRequests.of(description, write.at(), write.value());
        Optional<Answer> answer = connection.master().command(request.meaning(part + ": " + words(step)));
        String name = "the '" + part + "' step \"" + words(step) + "\"";
        if (answer.isEmpty()) {
            return Optional.of(name + " got no answer, and was not repeated").filter(any -> !write.noReply());
        }
        return answer.filter(Answer.Refused.class::isInstance)
                .map(refusal -> "it refused " + name + " with " + refusal.meaning());
    }

    private static String words(Step step) {
        if (step instanceof Step.Wait wait) {
            return "wait " + wait.time().toMillis() + " ms";
        }
        Step.Write write = (Step.Write) step;
        String value = write.at().isBit()
                ? Literals.onOff(write.value() == 1)
                : String.format(Locale.ROOT, "%d (0x%04X)", write.value(), write.value());
        return "write " + value + " to " + write.at();
    }
}
