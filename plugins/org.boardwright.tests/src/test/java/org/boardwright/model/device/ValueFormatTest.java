package org.boardwright.model.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.dsl.Texts;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.elements.NumberType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ValueFormatTest {
    private static final List<String> FACTORS = List.of("1", "0.1", "0.001", "0.0625", "10", "-2.5", "0.3", "7");
    private static final List<String> OFFSETS = List.of("0", "-40", "273.15");

    private final Random random = new Random(52);

    /** The registers are worked out by hand, or are those of the makers' example frames. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s16 factor 0.1              | 21.9                 | 00DB
            s16 factor 0.1              | -11.2                | FF90
            u16 factor 0.5 offset -40   | 0                    | 0050
            u16 swap_bytes              | 4660                 | 3412
            u32                         | 305419896            | 1234 5678
            u32 low_first               | 305419896            | 5678 1234
            u32 swap_bytes              | 305419896            | 3412 7856
            u32 low_first swap_bytes    | 305419896            | 7856 3412
            s32                         | -2                   | FFFF FFFE
            u64                         | 18446744073709551615 | FFFF FFFF FFFF FFFF
            s64 low_first               | -9223372036854775807 | 0001 0000 0000 8000
            f32                         | 60                   | 4270 0000
            f32                         | 230.20001            | 4366 3334
            f32 low_first               | 0.1                  | CCCD 3DCC
            f32 factor 1000             | 1500                 | 3FC0 0000
            f64                         | -2.5                 | C004 0000 0000 0000
            u16 bits 8 to 15            | 2                    | 0200
            s16 bits 4 to 7             | -1                   | 00F0
            u32 low_first bits 15 to 16 | 3                    | 8000 0001
            text 3                      | "PID"                | 5049 4400 0000
            text 2 swap_bytes           | "TK4"                | 4B54 0034
            """)
    void knownValuesGiveKnownRegisters(String options, String written, String hex) throws UnfitValueException {
        ValueFormat format = format(options);
        PointValue value = written.startsWith("\"") ? new PointValue.Text(written.replace("\"", "")) : amount(written);
        int[] registers = Stream.of(hex.split(" "))
                .mapToInt(word -> Integer.parseInt(word, 16))
                .toArray();
        assertThat(format.encoding().registers(format.raw("a", value))).isEqualTo(registers);
        assertThat(format.value(format.encoding().raw(registers))).isEqualTo(value);
    }

    @ParameterizedTest
    @EnumSource(NumberType.class)
    void everyOrderAndFactorGoesToRegistersAndBack(NumberType type) throws UnfitValueException {
        for (Encoding encoding : orders(type)) {
            for (String factor : FACTORS) {
                for (String offset : OFFSETS) {
                    Scaling scaling = new Scaling(new BigDecimal(factor), new BigDecimal(offset));
                    ValueFormat format = plain(encoding, scaling);
                    for (int round = 0; round < 12; round++) {
                        ByteBuffer bytes = sample(type, round);
                        int[] registers = inOrder(bytes, encoding);
                        PointValue value = format.value(encoding.raw(registers));
                        if (encoding.isInteger()) {
                            BigInteger whole = type.getLiteral().startsWith("s")
                                    ? new BigInteger(bytes.array())
                                    : new BigInteger(1, bytes.array());
                            assertThat(value)
                                    .isEqualTo(new PointValue.Amount(new BigDecimal(whole)
                                            .multiply(new BigDecimal(factor))
                                            .add(new BigDecimal(offset))));
                        } else if (scaling.equals(Scaling.NONE)) {
                            assertThat(
                                            type == NumberType.F32
                                                    ? Float.parseFloat(value.toString())
                                                    : Double.parseDouble(value.toString()))
                                    .isEqualTo(type == NumberType.F32 ? bytes.getFloat(0) : bytes.getDouble(0));
                        }
                        assertThat(encoding.registers(format.raw("a", value)))
                                .as("%s %s %s", encoding, scaling, value)
                                .isEqualTo(registers);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"U16", "S16", "U32", "S32", "U64", "S64"})
    void everyBitFieldGoesToRegistersAndBackAndKeepsTheOtherBits(NumberType type) throws UnfitValueException {
        for (Encoding whole : orders(type)) {
            for (int low = 0; low < whole.bitCount(); low++) {
                for (int high = low; high < whole.bitCount(); high++) {
                    Encoding field = whole.bits(low, high);
                    ValueFormat format = plain(field, Scaling.NONE);
                    BigInteger number = new BigInteger(field.bitCount(), random)
                            .add(field.limits().min().toBigInteger());
                    PointValue value = new PointValue.Amount(new BigDecimal(number));
                    ByteBuffer bytes = sample(type, 9);
                    int[] written = field.registers(format.raw("a", value), inOrder(bytes, whole));

                    byte[] expected = bytes.array();
                    for (int bit = low; bit <= high; bit++) {
                        int index = expected.length - 1 - bit / 8;
                        expected[index] &= (byte) ~(1 << bit % 8);
                        expected[index] |= (byte) ((number.testBit(bit - low) ? 1 : 0) << bit % 8);
                    }
                    assertThat(written).isEqualTo(inOrder(bytes, whole));
                    assertThat(format.value(field.raw(written))).isEqualTo(value);
                }
            }
        }
    }

    @Test
    void aNumberBetweenTwoStepsIsRefusedWithThem() {
        for (String factor : FACTORS) {
            Scaling scaling = new Scaling(new BigDecimal(factor), new BigDecimal("-40"));
            ValueFormat format = plain(Encoding.of(NumberType.S16), scaling);
            for (int round = 0; round < 50; round++) {
                BigDecimal step = BigDecimal.valueOf(random.nextInt(65_535) - 32_768);
                BigDecimal between = scaling.apply(step.add(BigDecimal.valueOf(1 + random.nextInt(99), 2)));
                assertThatThrownBy(() -> format.raw("a", new PointValue.Amount(between)))
                        .isInstanceOfSatisfying(UnfitValueException.class, unfit -> assertThat(unfit.nearest())
                                .usingElementComparator(BigDecimal::compareTo)
                                .isSorted()
                                .containsExactlyInAnyOrder(
                                        scaling.apply(step), scaling.apply(step.add(BigDecimal.ONE))));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u16                     | 65536
            u16                     | -1
            s16                     | 32768
            s16 factor -1           | -32768
            u16 bits 0 to 2         | 8
            u64                     | 18446744073709551616
            f32                     | 1E39
            f32                     | 1E-50
            f32 range 0 to 1        | 1.0000001
            s16 faults { x = -1 }   | -1
            choices { 9600 = 3 }    | 3
            """)
    void nothingBeyondTheDescriptionGetsARawValue(String options, String number) {
        assertThatThrownBy(() -> format(options).raw("a", amount(number))).isInstanceOf(UnfitValueException.class);
        assertThat(format(options).literal(amount(number))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s16 faults { open = 0x8000 }      | 8000     | open
            s16 faults { under = -30000 }     | 8AD0     | under
            f32 faults { open = 0x7FC00001 }  | 7FC00001 | open
            f32 faults { open = -9999 }       | C61C3C00 | open
            f32                               | 7FC00000 | not a number
            f32                               | FF800000 | infinite
            choices { on = 1 }                | 5        | unlisted code 5
            """)
    void whatIsNoValueIsNeverANumberAndCannotBeSet(String options, String raw, String shown) {
        PointValue value = format(options).value(new BigInteger(raw, 16));
        assertThat(value).hasToString(shown).isNotInstanceOf(PointValue.Amount.class);
        assertThat(format(options).literal(value)).isEmpty();
    }

    @Test
    void whatIsReadIsWrittenSoThatAFileReadsItAgain() {
        List<String> formats = List.of(
                "factor 0.001 unit \"m³/h\"",
                "s16 factor 0.125 unit \"%\"",
                "f32 unit \"set\"",
                "unit \"count\"",
                "unit \"s\" choices { 0.5 = 0 1.125 = 1 \"a \\\"b\\\"\" = 2 \"007\" = 3 set = 4 Öl = 5 }",
                "bits 0",
                "text 1");
        for (String options : formats) {
            ValueFormat format = format(options);
            for (int raw : List.of(0, 1, 2, 3, 4, 5, 1125, 0x225C, 0x4120)) {
                BigInteger bits =
                        BigInteger.valueOf(raw).shiftLeft(format.encoding().width() > 1 ? 16 : 0);
                PointValue value = format.value(bits);
                format.literal(value).ifPresent(literal -> {
                    Project project =
                            Texts.project(Texts.board("modbus", "device d set a " + literal) + device(options));
                    assertThat(project.problems()).as(literal).isEmpty();
                    assertThat(DeviceBoard.of(project.site()
                                            .orElseThrow()
                                            .boards()
                                            .get(0))
                                    .sets())
                            .extracting(DeviceBoard.Wanted::value)
                            .containsExactly(value);
                });
            }
            assertThat(format.literal(format.value(BigInteger.ZERO))).isPresent();
        }
    }

    /** High byte first. The first rounds are the type's ends. */
    private ByteBuffer sample(NumberType type, int round) {
        ByteBuffer bytes = ByteBuffer.allocate(Encoding.of(type).width() * 2);
        if (type == NumberType.F32) {
            return bytes.putFloat(0, round == 0 ? 0 : (float) (random.nextGaussian() * Math.pow(10, round * 2 - 10)));
        }
        if (type == NumberType.F64) {
            return bytes.putDouble(0, round == 0 ? 0 : random.nextGaussian() * Math.pow(10, round * 2 - 10));
        }
        random.nextBytes(bytes.array());
        if (round < 4) {
            Arrays.fill(bytes.array(), (byte) -(round % 2));
            bytes.array()[0] ^= (byte) (round / 2 * 0x80);
        }
        return bytes;
    }

    private static int[] inOrder(ByteBuffer bytes, Encoding encoding) {
        return IntStream.range(0, encoding.width())
                .map(index -> encoding.lowFirst() ? encoding.width() - 1 - index : index)
                .map(index -> Short.toUnsignedInt(
                        encoding.swapBytes()
                                ? Short.reverseBytes(bytes.getShort(index * 2))
                                : bytes.getShort(index * 2)))
                .toArray();
    }

    private static List<Encoding> orders(NumberType type) {
        return IntStream.range(0, 4)
                .mapToObj(order -> Encoding.of(type).ordered(order / 2 == 1, order % 2 == 1))
                .toList();
    }

    private static ValueFormat plain(Encoding encoding, Scaling scaling) {
        return new ValueFormat(encoding, scaling, "", Optional.empty(), List.of(), List.of());
    }

    private static PointValue amount(String number) {
        return new PointValue.Amount(new BigDecimal(number));
    }

    private static String device(String options) {
        return "device d { setting a holding 0 " + options + " }";
    }

    private static ValueFormat format(String options) {
        Project project = Texts.project(device(options));
        assertThat(project.problems()).isEmpty();
        return DescribedType.of(project.device("d").orElseThrow())
                .description()
                .point("a")
                .orElseThrow()
                .format();
    }
}
