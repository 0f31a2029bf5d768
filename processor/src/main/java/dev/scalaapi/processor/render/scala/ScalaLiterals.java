package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.template.Literals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Spells values as Scala expressions. */
final class ScalaLiterals {
    /** scalac's lint takes such a dollar sign for a forgotten interpolator. */
    private static final Pattern AFTER_SUSPECT_DOLLAR = Pattern.compile("(?<=\\$)(?=[{\\p{L}_$])");

    private static final int MOST_SUMMANDS = 20;

    private ScalaLiterals() {}

    static String string(ScalaScope scope, String text) {
        List<String> pieces = Literals.pieces(text);
        if (pieces.size() == 1 && text.indexOf('$') < 0) {
            return Literals.quoted(text);
        }
        List<String> quoted = pieces.stream()
                .flatMap(AFTER_SUSPECT_DOLLAR::splitAsStream)
                .map(Literals::quoted)
                .toList();
        if (pieces.size() == 1 && quoted.size() <= MOST_SUMMANDS) {
            return String.join(" + ", quoted);
        }
        return scope.support("Codecs") + ".text(" + String.join(", ", quoted) + ")";
    }

    /** The value as a constant of this kind, if Scala has literals for it. */
    static Optional<String> scalar(ScalaScope scope, Node value, ScalarKind kind) {
        if (kind == ScalarKind.STRING || kind == ScalarKind.BOOLEAN) {
            String text = Objects.requireNonNull(value.asText());
            return Optional.of(kind == ScalarKind.STRING ? string(scope, text) : text);
        }
        if (!(value instanceof Node.Numeral numeral)) {
            return Optional.empty();
        }
        BigDecimal number = numeral.value();
        return Optional.ofNullable(
                switch (kind) {
                    case INT32 ->
                        number.toBigInteger().bitLength() < 32
                                ? number.toBigInteger().toString()
                                : null;
                    case INT64 -> number.toBigInteger().bitLength() < 64 ? number.toBigInteger() + "L" : null;
                    case FLOAT ->
                        Float.isFinite(number.floatValue()) ? decimal(number, number.floatValue() == 0) + "f" : null;
                    case DOUBLE ->
                        Double.isFinite(number.doubleValue()) ? decimal(number, number.doubleValue() == 0) + "d" : null;
                    case BIG_INTEGER -> scope.name("scala.BigInt") + "(\"" + number.toBigInteger() + "\")";
                    case DECIMAL -> scope.name("scala.BigDecimal") + "(\"" + number + "\")";
                    default -> null;
                });
    }

    /** A literal that rounds to zero is an error. */
    private static String decimal(BigDecimal number, boolean roundsToZero) {
        return roundsToZero ? "0" : number.toString();
    }

    /** In the class of the distinct scalar that the type is, if it is one. */
    private static String wrapped(ScalaScope scope, String literal, Type type) {
        if (type.bare() instanceof Type.Ref ref && scope.context().api().model(ref.id()) instanceof AliasModel alias) {
            return alias.distinct()
                    ? scope.model(ref.id()) + "(" + literal + ")"
                    : wrapped(scope, literal, alias.type());
        }
        return literal;
    }

    /** The value as a literal or an enum constant, if the type is that simple. */
    static Optional<String> value(ScalaScope scope, Node value, Type type) {
        if (value instanceof Node.Null && type instanceof Type.OrNull) {
            return Optional.of(scope.name("scala.None"));
        }
        RenderContext context = scope.context();
        Type resolved = context.api().resolve(type);
        Optional<String> plain = Optional.empty();
        if (resolved instanceof Type.Scalar scalar) {
            plain = Optional.ofNullable(context.scalars().of(scalar).kind())
                    .flatMap(kind -> scalar(scope, value, kind))
                    .map(literal -> wrapped(scope, literal, type));
        } else if (resolved instanceof Type.ListOf && value.items().isEmpty()) {
            plain = Optional.of(scope.name("scala.Nil"));
        } else if (resolved instanceof Type.Ref ref && context.api().model(ref.id()) instanceof EnumModel choice) {
            plain = IntStream.range(0, choice.constants().size())
                    .filter(index ->
                            choice.constants().get(index).value().toJson().equals(value.toJson()))
                    .mapToObj(index -> scope.model(
                            ref.id(),
                            context.names().members().of(choice).scala().get(index)))
                    .findFirst();
        }
        return type instanceof Type.OrNull ? plain.map(each -> scope.name("scala.Some") + "(" + each + ")") : plain;
    }
}
