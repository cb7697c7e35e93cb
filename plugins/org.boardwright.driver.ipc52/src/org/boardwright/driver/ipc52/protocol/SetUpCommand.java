package org.boardwright.driver.ipc52.protocol;

/** The commands of SET-UP mode, with the number of bytes that each takes and returns after its echo. */
public enum SetUpCommand {
    READ_NAME(65, 0, 1),
    SET_NAME(66, 1, 0),
    SET_CHANNEL_TYPE(67, 2, 0),
    START_CALIBRATION(68, 0, 0),
    CALIBRATE_OFFSET(69, 1, 0),
    CALIBRATE_GAIN(70, 1, 1),
    STOP_CALIBRATION(71, 0, 0),
    ADJUST_COLD_JUNCTION(72, 3, 0),
    READ_CONFIGURATION(73, 0, 31),
    READ_COLD_JUNCTION(74, 0, 3),
    SET_OUTPUT_FUNCTION(75, 1, 0),
    READ_CHANNELS(76, 0, 75),
    SET_ADJUSTMENT(79, 4, 0),
    SET_PB_FUNCTION(80, 1, 0),
    READ_ADJUSTMENTS_AND_THERMOSTAT(81, 0, 153),
    SET_THERMOSTAT_CHANNEL(82, 2, 0),
    SET_SETPOINT(83, 4, 0),
    SET_HYSTERESIS(84, 4, 0),
    SET_LIMIT(85, 4, 0),
    SET_RAMP(86, 1, 0);

    final int code;
    final int parameters;
    final int answer;

    SetUpCommand(int code, int parameters, int answer) {
        this.code = code;
        this.parameters = parameters;
        this.answer = answer;
    }
}
