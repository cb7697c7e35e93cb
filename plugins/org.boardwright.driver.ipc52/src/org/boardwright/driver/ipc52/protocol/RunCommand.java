package org.boardwright.driver.ipc52.protocol;

/** The commands of RUN mode, with the number of values that each takes and returns. A value is two nibbles. */
public enum RunCommand {
    SET_ACTIVE_CHANNELS(16, 3, 0),
    SET_SETPOINT(17, 4, 0),
    SET_HYSTERESIS(18, 4, 0),
    SET_PB_LINES(19, 1, 0),
    SET_OUTPUT_LINES(20, 1, 0),
    READ_PB_LINES(21, 0, 1),
    START_STREAMING(22, 3, 0),
    STOP_STREAMING(23, 0, 0),
    READ_LOGGER_RATE(24, 0, 1),
    SET_LOGGER_RATE(25, 1, 0),
    USE_CELSIUS(26, 0, 0),
    USE_FAHRENHEIT(27, 0, 0),
    READ_LOG_LENGTH(28, 0, 2),
    /** Its answer comes in threes, up to an end mark. */
    READ_LOG(29, 1, 3),
    ABORT_LOG(30, 0, 0),
    READ_CONFIGURATION(31, 0, 29),
    READ_COLD_JUNCTION(32, 0, 3),
    READ_CHANNEL(33, 1, 3),
    READ_CHANNELS(34, 0, 75),
    BUZZER_OFF(35, 0, 0),
    BUZZER_ON(36, 0, 0),
    BEEP(37, 0, 0),
    STOP_SCANNING(38, 0, 0),
    START_SCANNING(39, 0, 0),
    READ_MINIMUM(40, 1, 3),
    READ_MAXIMUM(41, 1, 3),
    RESET_MINIMUM_AND_MAXIMUM(42, 1, 0);

    final int code;
    final int parameters;
    final int answer;

    RunCommand(int code, int parameters, int answer) {
        this.code = code;
        this.parameters = parameters;
        this.answer = answer;
    }
}
