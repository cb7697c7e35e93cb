package org.boardwright.driver.modbus;

/** The device of these tests. Its addresses are decimal, so that a slave's log can be read beside it. */
final class Kiln {
    static final String DEVICE = """
            device kiln {
                bauds 9600 19200
                max_read 8
                settle 50 ms
                identify model is "K"
                before { write holding 900 77 }
                after { write holding 901 1 wait 200 ms write holding 900 0 }
                reading model input 100 text 1
                reading heat input 0 s16 decimals point unit "°C" faults { no_sensor = 0x8003 }
                setting band holding 16 factor 0.1 unit "°C" range 0 to 999.9
                setting sensor holding 17 choices { tc_k = 0 pt100 = 12 }
                setting point holding 18 range 0 to 1
                setting setpoint holding 32 s16 decimals point unit "°C" range -199 to 1300
                setting mode holding 48 bits 0 to 3 choices { off = 0 high = 1 low = 2 }
                setting latch holding 48 bits 8
                setting limit holding 50 f32 low_first unit "°C"
                setting slave holding 64 role address
                setting speed holding 65 role baud choices { 9600 = 2 19200 = 3 }
                output run coil 0
            }
            """;

    private Kiln() {}

    static String file(String statements) {
        return DEVICE + "bus b { port \"COM1\" line rs485 baud 19200 }\nmodbus x on b { device kiln address 11 "
                + statements + " }\n";
    }

    static PlainSlave slave() {
        return new PlainSlave().holding(100, 'K' << 8 | '1').holding(64, 11, 3);
    }
}
