package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Notation;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.values.ConstraintChecks;
import dev.scalaapi.processor.read.values.NodeValues;
import dev.scalaapi.processor.read.values.NotationSyntax;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes up single values. Different variants give different values where the constraints leave room. */
final class ScalarExamples {
    private static final int ATTEMPTS = 200;
    private static final int LONGEST_TEXT = 100_000;
    private static final int WIDEST_BOUND = 400;
    private static final LocalDateTime MOMENT = LocalDateTime.of(2024, 1, 15, 9, 30, 15);

    private final ConstraintChecks rules = new ConstraintChecks();
    private final Map<String, PatternSamples> samples = new HashMap<>();

    Node make(Type.Scalar type, List<Constraint> constraints, int variant) {
        Node plain = plain(type, variant);
        Predicate<Node> fits =
                value -> NotationSyntax.accepts(type, value) && rules.hold(constraints, value, type.notation());
        if (fits.test(plain)) {
            return plain;
        }
        Demands demands = new Demands(constraints);
        if (plain instanceof Node.Numeral) {
            return numbers(type.kind(), demands)
                    .filter(fits)
                    .limit(variant + 1L)
                    .reduce(plain, (a, b) -> b);
        }
        Optional<Node> quoted = type.notation().quotedKind().stream()
                .flatMap(kind -> numbers(kind, demands))
                .map(number -> NodeValues.text(((Node.Numeral) number).value().toPlainString()))
                .filter(fits)
                .limit(variant + 1L)
                .reduce((a, b) -> b);
        if (quoted.isPresent()) {
            return quoted.get();
        }
        for (int attempt = 0; attempt < ATTEMPTS && plain instanceof Node.Text; attempt++) {
            for (String text : texts(type, demands, variant, attempt)) {
                if (fits.test(NodeValues.text(text))) {
                    return NodeValues.text(text);
                }
            }
        }
        return plain;
    }

    private static Node plain(Type.Scalar type, int variant) {
        return switch (type.notation()) {
            case PLAIN, QUOTABLE, NON_FINITE, QUOTABLE_NON_FINITE -> ofKind(type, variant);
            case QUOTED_INT32, QUOTED_INT64, QUOTED_BIG_INTEGER, QUOTED_DECIMAL ->
                NodeValues.text(formatted("integer", variant));
            case ISO_DURATION -> NodeValues.text(formatted("duration", variant));
            case TIME_SPAN -> NodeValues.text((variant == 0 ? "" : variant + ".") + "01:30:00");
            case SECONDS -> NodeValues.text((30 + variant) + "s");
            case TIME -> NodeValues.text(formatted("time", variant));
        };
    }

    private static Node ofKind(Type.Scalar type, int variant) {
        LocalDateTime moment = MOMENT.plusDays(variant).plusMinutes(variant);
        return switch (type.kind()) {
            case BOOLEAN -> new Node.Bool(variant % 2 == 0, Location.NONE);
            case INT32, INT64, BIG_INTEGER -> NodeValues.number(BigDecimal.valueOf(1L + variant));
            case FLOAT, DOUBLE, DECIMAL -> NodeValues.number(BigDecimal.valueOf(1.5 + variant));
            case DATE -> NodeValues.text(moment.toLocalDate().toString());
            case DATE_TIME, TIMESTAMP -> NodeValues.text(moment + "Z");
            case LOCAL_TIME -> NodeValues.text(moment.toLocalTime().toString());
            case LOCAL_DATE_TIME -> NodeValues.text(moment.toString());
            case UUID -> NodeValues.text(new UUID(0x3fa85f6457174562L, 0xb3fc2c963f66afa6L + variant).toString());
            case BYTES ->
                NodeValues.text(Base64.getEncoder().encodeToString(word(variant).getBytes(StandardCharsets.UTF_8)));
            case STRING, BINARY -> NodeValues.text(formatted(type.format(), variant));
        };
    }

    /** Whether a string of this type has a shape to keep to. */
    static boolean shapes(Type.Scalar type) {
        return type.notation() != Notation.PLAIN || !formatted(type.format(), 0).equals(word(0));
    }

    private static String word(int variant) {
        return variant == 0 ? "example" : "example" + (variant + 1);
    }

    /** Hosts and addresses are those that RFC 2606, 3849 and 5737 reserve for documentation. */
    private static String formatted(String format, int variant) {
        String word = word(variant);
        return switch (format) {
            case "email", "idn-email" -> word + "@example.com";
            case "uri", "url", "iri", "uri-reference", "iri-reference", "uri-template" -> "https://example.com/" + word;
            case "hostname", "idn-hostname" -> variant == 0 ? "example.com" : word + ".example.com";
            case "ipv4", "ip" -> "192.0.2." + (1 + variant % 254);
            case "ipv6" -> "2001:db8::" + Integer.toHexString(1 + variant % 0xFFFF);
            case "time" -> MOMENT.toLocalTime().plusMinutes(variant) + "Z";
            case "duration" -> "P" + (1 + variant) + "D";
            case "json-pointer" -> "/" + word;
            case "int32", "int64", "uint32", "uint64", "integer", "number", "decimal", "double", "float" ->
                Integer.toString(1 + variant);
            default -> word;
        };
    }

    private List<String> texts(Type.Scalar type, Demands demands, int variant, int attempt) {
        int least = Math.min(demands.size("minLength"), LONGEST_TEXT);
        int most = demands.size("maxLength");
        int length = Math.min(most, Math.max(least, attempt % 3 == 2 ? attempt / 8 : 4));
        List<String> texts = new ArrayList<>();
        for (String pattern : demands.patterns) {
            String sample =
                    samples.computeIfAbsent(pattern, PatternSamples::new).sample(length, variant * ATTEMPTS + attempt);
            String padding = "a".repeat(Math.max(0, least - sample.length()));
            texts.addAll(List.of(sample + padding, padding + sample));
        }
        if (attempt == 0) {
            String plain = Objects.requireNonNull(plain(type, variant).asText());
            String mark = variant == 0 ? "" : Integer.toString(variant, Character.MAX_RADIX);
            String padded = mark + "x".repeat(Math.max(0, least - plain.length())) + plain;
            texts.add(padded.substring(0, Math.min(most, padded.length())));
            texts.add("AAAA".repeat((least + 3) / 4));
            texts.add(plain.replace("Z", ".123Z"));
            texts.add(plain.replace("Z", "+01:00"));
            texts.add(plain.replace("Z", ""));
            texts.add(plain.replaceFirst(":\\d\\dZ", ""));
        }
        return texts;
    }

    /** Multiples of ever smaller steps, on either side of each bound. */
    private static Stream<Node> numbers(ScalarKind kind, Demands demands) {
        List<BigDecimal> starts = new ArrayList<>(List.of(BigDecimal.ONE));
        starts.addAll(demands.bounds);
        BigDecimal factor = demands.factors.stream()
                .filter(each -> isUsable(each) && each.signum() > 0)
                .reduce(ScalarExamples::commonMultiple)
                .orElse(null);
        Stream<BigDecimal> steps = kind.jsonType().equals("integer")
                ? Stream.of(factor == null ? BigDecimal.ONE : commonMultiple(factor, BigDecimal.ONE))
                : factor == null ? IntStream.range(0, 20).mapToObj(BigDecimal.ONE::movePointLeft) : Stream.of(factor);
        return steps.flatMap(
                        step -> starts.stream().filter(ScalarExamples::isUsable).flatMap(start -> around(start, step)))
                .map(BigDecimal::stripTrailingZeros)
                .distinct()
                .map(NodeValues::number);
    }

    private static Stream<BigDecimal> around(BigDecimal start, BigDecimal step) {
        BigDecimal nearest = start.divide(step, 0, RoundingMode.CEILING);
        return IntStream.range(0, ATTEMPTS)
                .mapToObj(i -> nearest.add(BigDecimal.valueOf(i % 2 == 0 ? -i / 2 : i / 2 + 1))
                        .multiply(step));
    }

    private static boolean isUsable(BigDecimal number) {
        return Math.abs((long) number.scale()) < WIDEST_BOUND;
    }

    private static BigDecimal commonMultiple(BigDecimal a, BigDecimal b) {
        int scale = Math.max(a.scale(), b.scale());
        BigInteger x = a.setScale(scale).unscaledValue();
        BigInteger y = b.setScale(scale).unscaledValue();
        return new BigDecimal(x.multiply(y).divide(x.gcd(y)), scale);
    }
}
