package dev.scalaapi.tests.codecs;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonEnumCodec;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.scalars.NumberCodecs;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.scalars.TimeCodecs;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.runtime.internal.json.unions.UnionBranch;
import dev.scalaapi.runtime.support.Field;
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
    private final Map<JsonCodec<?>, Supplier<Object>> scalars = new HashMap<>();

    RandomJson(Random random) {
        this.random = random;
        scalars.put(ScalarCodecs.STRING, () -> new JsonValue.JsonString(text()));
        scalars.put(ScalarCodecs.BOOLEAN, random::nextBoolean);
        scalars.put(ScalarCodecs.UUID, () -> quoted(new UUID(random.nextLong(), random.nextLong())));
        scalars.put(
                ScalarCodecs.BYTES,
                () -> quoted(Base64.getEncoder().encodeToString(text().getBytes(StandardCharsets.UTF_8))));
        scalars.put(NumberCodecs.INT, random::nextInt);
        scalars.put(NumberCodecs.LONG, random::nextLong);
        scalars.put(NumberCodecs.BIG_INT, () -> new BigInteger(200, random));
        scalars.put(NumberCodecs.FLOAT, () -> random.nextInt(4096) / 8f);
        scalars.put(NumberCodecs.DOUBLE, () -> random.nextInt() / 64d);
        scalars.put(NumberCodecs.DECIMAL, () -> new BigDecimal(new BigInteger(200, random), random.nextInt(80) - 10));
        scalars.put(TimeCodecs.DATE, () -> quoted(time().toLocalDate()));
        scalars.put(TimeCodecs.DATE_TIME, () -> quoted(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time())));
        scalars.put(TimeCodecs.TIMESTAMP, () -> quoted(time().toInstant()));
        scalars.put(TimeCodecs.LOCAL_TIME, () -> quoted(DateTimeFormatter.ISO_LOCAL_TIME.format(time())));
        scalars.put(TimeCodecs.LOCAL_DATE_TIME, () -> quoted(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time())));
    }

    String of(JsonCodec<?> codec) {
        return of(codec, 0, Map.of());
    }

    private String of(JsonCodec<?> any, int depth, Map<String, String> fixed) {
        JsonCodec<?> codec = ConstrainedCodec.bare(any);
        if (codec instanceof OrNullCodec<?> orNull) {
            return random.nextBoolean() ? "null" : of(orNull.inner(), depth, fixed);
        } else if (codec instanceof ListCodec<?> list) {
            return Stream.generate(() -> of(list.item(), depth + 1, Map.of()))
                    .limit(count(depth))
                    .toList()
                    .toString();
        } else if (codec instanceof MapCodec<?> map) {
            return object(entries(map, depth));
        } else if (codec instanceof JsonEnumCodec<?, ?> choice) {
            return Json.writeString(Casts.codec(codec), pick(choice.constants()));
        } else if (codec instanceof JsonUnionCodec<?> union) {
            UnionBranch choice = pick(union.choices());
            Map<String, String> tag = choice.tags().isEmpty()
                    ? Map.of()
                    : Map.of(union.discriminator(), quoted(choice.tags().get(0)));
            return of(choice.codec(), depth, tag);
        } else if (codec instanceof JsonObjectCodec<?> model) {
            Map<String, String> members =
                    model.additional() == null ? new TreeMap<>() : entries(model.additional(), depth);
            for (Field field : model.fields()) {
                if (!field.isOptional() || count(depth) > 0) {
                    members.put(field.name(), of(field.codec(), depth + 1, Map.of()));
                }
            }
            members.putAll(fixed);
            return object(members);
        }
        return scalars.getOrDefault(codec, () -> "{\"free\":[null,1.10,\"\"]}")
                .get()
                .toString();
    }

    private Map<String, String> entries(MapCodec<?> map, int depth) {
        Map<String, String> members = new TreeMap<>();
        for (int i = count(depth); i > 0; i--) {
            members.put("key" + text(), of(map.member(), depth + 1, Map.of()));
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
