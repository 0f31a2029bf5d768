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

    /** The single flags, if they are few enough for a constant for each combination. */
    public static Optional<List<Node>> fewFlagsOf(EnumModel flags) {
        List<Node> singles =
                flags.constants().stream().map(EnumModel.Constant::value).toList();
        if (flags.kind() != ScalarKind.STRING) {
            // A negative member, such as -1 for all, has every bit.
            BigInteger all = allBits(flags);
            singles = IntStream.range(0, all.signum() < 0 ? Long.SIZE : all.bitLength())
                    .filter(bit -> all.signum() < 0 || all.testBit(bit))
                    .mapToObj(bit -> NodeValues.number(new BigDecimal(BigInteger.ONE.shiftLeft(bit))))
                    .toList();
        }
        return singles.size() <= MOST_SPELT_OUT ? Optional.of(singles) : Optional.empty();
    }

    private static BigInteger allBits(EnumModel flags) {
        return flags.constants().stream()
                .map(constant -> ((Node.Numeral) constant.value()).value().toBigInteger())
                .reduce(BigInteger.ZERO, BigInteger::or);
    }
}
