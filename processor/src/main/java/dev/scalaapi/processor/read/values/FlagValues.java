package dev.scalaapi.processor.read.values;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ScalarKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The combinations of a flags enum. */
public final class FlagValues {
    /** A Java enum has room for the combinations of this many. */
    private static final int MOST_SPELT_OUT = 10;

    private FlagValues() {}

    static boolean isCombination(EnumModel flags, Node value) {
        if (value instanceof Node.Numeral number) {
            return number.value().toBigInteger().andNot(allBits(flags)).signum() == 0;
        }
        return Stream.of(String.valueOf(value.asText()).split(",", -1))
                .allMatch(name -> flags.constants().stream()
                        .anyMatch(each -> name.strip().equals(each.value().asText())));
    }

    /** Whether a Java enum has room for every combination. */
    public static boolean areFew(EnumModel flags) {
        return singlesOf(flags).size() <= MOST_SPELT_OUT;
    }

    /** The single flags whose combinations get a constant. Beside a member for all bits, that is the named ones. */
    public static Optional<List<Node>> fewFlagsOf(EnumModel flags) {
        List<Node> singles = areFew(flags)
                ? singlesOf(flags)
                : flags.constants().stream()
                        .map(EnumModel.Constant::value)
                        .filter(value -> !(value instanceof Node.Numeral number)
                                || (number.value().signum() > 0
                                        && number.value().toBigInteger().bitCount() == 1))
                        .toList();
        return singles.size() <= MOST_SPELT_OUT ? Optional.of(singles) : Optional.empty();
    }

    private static List<Node> singlesOf(EnumModel flags) {
        if (flags.kind() == ScalarKind.STRING) {
            return flags.constants().stream().map(EnumModel.Constant::value).toList();
        }
        // A negative member, such as -1 for all, has every bit.
        BigInteger all = allBits(flags);
        return IntStream.range(0, all.signum() < 0 ? Long.SIZE : all.bitLength())
                .filter(bit -> all.signum() < 0 || all.testBit(bit))
                .mapToObj(bit -> NodeValues.number(new BigDecimal(BigInteger.ONE.shiftLeft(bit))))
                .toList();
    }

    private static BigInteger allBits(EnumModel flags) {
        return flags.constants().stream()
                .map(constant -> ((Node.Numeral) constant.value()).value().toBigInteger())
                .reduce(BigInteger.ZERO, BigInteger::or);
    }
}
