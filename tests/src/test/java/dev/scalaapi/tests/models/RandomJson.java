package dev.scalaapi.tests.models;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shape.ListOf;
import dev.scalaapi.runtime.internal.shape.Shape.MapOf;
import dev.scalaapi.runtime.internal.shape.Shape.OrNull;
import dev.scalaapi.runtime.internal.shape.Shape.Scalar;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes random JSON that a codec must read and write back unchanged, with its members in any order. */
final class RandomJson {
    private static final int DEEPEST = 4;

    private final Random random;
    private final Map<Shape, Supplier<Object>> scalars = new HashMap<>();

    RandomJson(Random random) {
        this.random = random;
        scalars.put(Scalar.STRING, () -> new JsonValue.JsonString(text()));
        scalars.put(Scalar.BOOLEAN, random::nextBoolean);
        scalars.put(Scalar.UUID, () -> quoted(new UUID(random.nextLong(), random.nextLong())));
        scalars.put(
                Scalar.BYTES,
                () -> quoted(Base64.getEncoder().encodeToString(text().getBytes(StandardCharsets.UTF_8))));
        scalars.put(Scalar.INT, random::nextInt);
        scalars.put(Scalar.LONG, random::nextLong);
        scalars.put(Scalar.BIG_INT, () -> new BigInteger(200, random));
        scalars.put(Scalar.FLOAT, () -> random.nextInt(4096) / 8f);
        scalars.put(Scalar.DOUBLE, () -> random.nextInt() / 64d);
        scalars.put(Scalar.DECIMAL, () -> new BigDecimal(new BigInteger(200, random), random.nextInt(80) - 10));
        scalars.put(Scalar.DATE, () -> quoted(time().toLocalDate()));
        scalars.put(Scalar.DATE_TIME, () -> quoted(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time())));
        scalars.put(Scalar.TIMESTAMP, () -> quoted(time().toInstant()));
        scalars.put(Scalar.LOCAL_TIME, () -> quoted(DateTimeFormatter.ISO_LOCAL_TIME.format(time())));
        scalars.put(Scalar.LOCAL_DATE_TIME, () -> quoted(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time())));
    }

    String of(JsonCodec<?> codec) {
        return of(codec.shape(), 0, Map.of());
    }

    private String of(Shape any, int depth, Map<String, String> fixed) {
        Shape shape = any.bare();
        if (shape instanceof OrNull orNull) {
            return random.nextBoolean() ? "null" : of(orNull.inner(), depth, fixed);
        } else if (shape instanceof ListOf list) {
            return Stream.generate(() -> of(list.item(), depth + 1, Map.of()))
                    .limit(count(depth))
                    .toList()
                    .toString();
        } else if (shape instanceof MapOf map) {
            return object(entries(map, depth));
        } else if (shape instanceof EnumShape choice) {
            return Json.writeString(shape, pick(choice.constants()));
        } else if (shape instanceof UnionShape union) {
            UnionBranch choice = pick(union.branches());
            Map<String, String> tag = choice.tags().isEmpty()
                    ? Map.of()
                    : Map.of(union.discriminator(), quoted(choice.tags().get(0)));
            return of(choice.held(), depth, tag);
        } else if (shape instanceof ObjectShape model) {
            Map<String, String> members =
                    model.additional() == null ? new TreeMap<>() : entries(model.additional(), depth);
            for (Member field : model.members()) {
                if (!field.isOptional() || count(depth) > 0) {
                    members.put(field.name(), of(field.shape(), depth + 1, Map.of()));
                }
            }
            members.putAll(fixed);
            return object(members);
        }
        return scalars.getOrDefault(shape, () -> "{\"free\":[null,1.10,\"\"]}")
                .get()
                .toString();
    }

    private Map<String, String> entries(MapOf map, int depth) {
        Map<String, String> members = new TreeMap<>();
        for (int i = count(depth); i > 0; i--) {
            members.put("key" + text(), of(map.value(), depth + 1, Map.of()));
        }
        return members;
    }

    private String object(Map<String, String> members) {
        List<String> written = new ArrayList<>();
        members.forEach((key, value) -> written.add(new JsonValue.JsonString(key) + " : " + value));
        Collections.shuffle(written, random);
        return "{" + String.join(",\n", written) + "}";
    }

    private int count(int depth) {
        return depth >= DEEPEST ? 0 : random.nextInt(3);
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(8); i > 0; i--) {
            text.appendCodePoint(
                    random.nextInt(8) == 0 ? 0x1F600 : random.nextInt(random.nextBoolean() ? 0x80 : 0xD800));
        }
        return text.toString();
    }

    private OffsetDateTime time() {
        long seconds = random.nextLong(1L << 33);
        return Instant.ofEpochSecond(random.nextBoolean() ? seconds : seconds / 60 * 60)
                .atOffset(ZoneOffset.ofTotalSeconds(900 * (random.nextInt(96) - 48)));
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static String quoted(Object value) {
        return "\"" + value + "\"";
    }
}
