package org.boardwright.core.loop;

import java.util.Optional;

/**
 * What a loop check sees at one moment. All texts are for people, and the last three are whole sentences.
 *
 * @param reading the live value with its unit, or why there is none
 * @param moved how the signal moved in this step, such as "off → on"
 * @param elsewhere which other terminals moved in this step; empty if none did
 * @param obstacle why it cannot pass
 * @param doubt why the user is asked again before it passes
 */
public record Observation(
        Loop loop,
        Optional<Expectation> expected,
        String reading,
        Optional<String> moved,
        String elsewhere,
        Optional<String> obstacle,
        Optional<String> doubt) {
    /** Another terminal moved, and this input did not. */
    public boolean movedInstead() {
        return !loop.isOutput() && moved.isEmpty() && !elsewhere.isEmpty();
    }

    /** Such as "expected on: agrees". */
    public Optional<String> comparison() {
        return expected.map(value -> "expected " + value.text() + (obstacle.isEmpty() ? ": agrees" : ": differs"));
    }

    /** The doubt that the user must overrule to pass it. Empty also where it cannot pass at all. */
    public Optional<String> question() {
        return doubt.filter(any -> obstacle.isEmpty());
    }
}
