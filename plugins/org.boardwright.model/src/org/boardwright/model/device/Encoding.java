package org.boardwright.model.device;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.boardwright.model.Range;
import org.boardwright.model.elements.NumberType;

/**
 * How a point's raw value lies in its registers. A raw value is always the unsigned bit pattern, also for signed
 * numbers, floats and text. A coil or a discrete input counts as one register that is 0 or 1.
 *
 * @param width in registers
 * @param lowBit of the whole value, after word and byte order are undone
 * @param bitCount less than 16 for each register where the point is a bit field
 */
public record Encoding(Type type, int width, boolean lowFirst, boolean swapBytes, int lowBit, int bitCount) {
    public enum Type {
        /** A coil or a discrete input. */
        BIT,
        UNSIGNED,
        SIGNED,
        FLOAT,
        TEXT
    }

    public static final int REGISTER_BITS = 16;
    public static final Encoding BIT = new Encoding(Type.BIT, 1, false, false, 0, 1);

    public static Encoding of(NumberType type) {
        int bits = Integer.parseInt(type.getLiteral().substring(1));
        Type kind =
                switch (type) {
                    case U16, U32, U64 -> Type.UNSIGNED;
                    case S16, S32, S64 -> Type.SIGNED;
                    case F32, F64 -> Type.FLOAT;
                };
        return new Encoding(kind, bits / REGISTER_BITS, false, false, 0, bits);
    }

    public static Encoding text(int registers) {
        return new Encoding(Type.TEXT, registers, false, false, 0, registers * REGISTER_BITS);
    }

    public Encoding ordered(boolean lowWordFirst, boolean bytesSwapped) {
        return new Encoding(type, width, lowWordFirst, bytesSwapped, lowBit, bitCount);
    }

    /** Only these bits of it, both ends included. */
    public Encoding bits(int low, int high) {
        return new Encoding(type, width, lowFirst, swapBytes, low, high - low + 1);
    }

    /** Whether its registers hold other bits too, which a write must keep. */
    public boolean isField() {
        return type != Type.BIT && bitCount < width * REGISTER_BITS;
    }

    public boolean isInteger() {
        return type != Type.FLOAT && type != Type.TEXT;
    }

    /** @param registers as many as it is wide, in the order of their addresses */
    public BigInteger raw(int... registers) {
        return join(registers).shiftRight(lowBit).and(ones());
    }

    /** The registers that hold this raw value. Bits that are not the point's are 0. */
    public int[] registers(BigInteger raw) {
        return registers(raw, new int[width]);
    }

    /** The registers that hold this raw value, with all other bits as they are in the present ones. */
    public int[] registers(BigInteger raw, int[] present) {
        if (raw.signum() < 0 || raw.bitLength() > bitCount) {
            throw new IllegalArgumentException(raw + " does not fit in " + bitCount + " bits");
        }
        BigInteger whole = join(present).andNot(ones().shiftLeft(lowBit)).or(raw.shiftLeft(lowBit));
        int[] registers = new int[width];
        for (int word = 0; word < width; word++) {
            registers[indexOf(word)] =
                    inByteOrder(whole.shiftRight(word * REGISTER_BITS).intValue() & 0xFFFF);
        }
        return registers;
    }

    /** For each of its registers, the bits that are the point's. */
    public int[] masks() {
        return registers(ones());
    }

    /** The whole numbers that an integer type holds. */
    public Range limits() {
        BigInteger least = isSigned() ? BigInteger.ONE.shiftLeft(bitCount - 1).negate() : BigInteger.ZERO;
        return new Range(new BigDecimal(least), new BigDecimal(least.add(ones())));
    }

    /** The whole number that a raw value of an integer type stands for. */
    public BigInteger integer(BigInteger raw) {
        return isSigned() && raw.testBit(bitCount - 1) ? raw.subtract(BigInteger.ONE.shiftLeft(bitCount)) : raw;
    }

    /**
     * The raw value of a number in {@code choices} or {@code faults}: for an integer type the bit pattern or the signed
     * value, and for a float the number itself. Empty if it does not fit.
     */
    public Optional<BigInteger> code(BigDecimal written) {
        if (type == Type.FLOAT) {
            return Floats.nearest(written, bitCount);
        }
        if (type == Type.TEXT || written.stripTrailingZeros().scale() > 0) {
            return Optional.empty();
        }
        BigInteger whole = written.toBigInteger();
        return whole.bitLength() <= (whole.signum() < 0 ? bitCount - 1 : bitCount)
                ? Optional.of(whole.and(ones()))
                : Optional.empty();
    }

    /** As the language writes it, such as {@code f32 low_first}. Empty for a coil or a discrete input. */
    @Override
    public String toString() {
        int size = width * REGISTER_BITS;
        String name =
                switch (type) {
                    case BIT -> "";
                    case UNSIGNED -> "u" + size;
                    case SIGNED -> "s" + size;
                    case FLOAT -> "f" + size;
                    case TEXT -> "text " + width;
                };
        String field = " bits " + lowBit + (bitCount > 1 ? " to " + (lowBit + bitCount - 1) : "");
        return name + (isField() ? field : "") + (lowFirst ? " low_first" : "") + (swapBytes ? " swap_bytes" : "");
    }

    /** A single bit has no sign. */
    private boolean isSigned() {
        return type == Type.SIGNED && bitCount > 1;
    }

    private BigInteger ones() {
        return BigInteger.ONE.shiftLeft(bitCount).subtract(BigInteger.ONE);
    }

    private BigInteger join(int[] registers) {
        if (registers.length != width) {
            throw new IllegalArgumentException(registers.length + " registers for a value of " + width);
        }
        BigInteger whole = BigInteger.ZERO;
        for (int word = width - 1; word >= 0; word--) {
            whole = whole.shiftLeft(REGISTER_BITS)
                    .or(BigInteger.valueOf(inByteOrder(registers[indexOf(word)] & 0xFFFF)));
        }
        return whole;
    }

    /** @param word 0 is the least significant */
    private int indexOf(int word) {
        return lowFirst ? word : width - 1 - word;
    }

    private int inByteOrder(int register) {
        return swapBytes ? register >> 8 | (register & 0xFF) << 8 : register;
    }
}
