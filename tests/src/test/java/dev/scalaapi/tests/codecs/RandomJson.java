package dev.scalaapi.tests.codecs;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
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
import java.util.stream.IntStream;

/** Makes random JSON that a codec must read and write back unchanged, with its members in any order. */
final class RandomJson implements Shape.StructureVisitor<Integer, String> {
    private static final int DEEPEST = 4;

    private final Random random;
    private final Map<Shape, Supplier<Object>> scalars = new HashMap<>();

    private boolean isUnmistakable;

    /**
     * For formats that are text alone. They cannot tell null, the empty text and an empty list from each other, so none
     * of these is made, and a text is a word with some delimiters in it.
     */
    static RandomJson unmistakable(Random random) {
        RandomJson values = new RandomJson(random);
        values.isUnmistakable = true;
        return values;
    }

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
        return codec.shape().visit(this, 0);
    }

    @Override
    public String leaf(Shape leaf, Integer depth) {
        return scalars.getOrDefault(leaf, () -> "{\"free\":[null,1.10,\"\"]}")
                .get()
                .toString();
    }

    @Override
    public String distinct(Shape.Distinct distinct, Integer depth) {
        return distinct.inner().visit(this, depth);
    }

    @Override
    public String quoted(Shape.Quoted quoted, Integer depth) {
        return quoted(random.nextInt());
    }

    @Override
    public String enumeration(EnumShape enumeration, Integer depth) {
        return Json.writeString(enumeration, pick(enumeration.constants()));
    }

    @Override
    public String orNull(Shape.OrNull orNull, Integer depth) {
        return !isUnmistakable && random.nextBoolean() ? "null" : orNull.inner().visit(this, depth);
    }

    @Override
    public String placed(Shape.Placed place, Integer depth) {
        return place.own().visit(this, depth);
    }

    @Override
    public String list(Shape.ListOf list, Integer depth) {
        return IntStream.range(0, count(depth))
                .mapToObj(i -> list.itemAt(i).visit(this, depth + 1))
                .toList()
                .toString();
    }

    @Override
    public String map(Shape.MapOf map, Integer depth) {
        return braced(entries(map, depth));
    }

    @Override
    public String object(ObjectShape object, Integer depth) {
        return braced(members(object, depth));
    }

    @Override
    public String union(UnionShape union, Integer depth) {
        UnionBranch branch = pick(union.listed());
        if (branch.object() == null || branch.tags().isEmpty()) {
            return branch.held().visit(this, depth);
        }
        Map<String, String> members = members(branch.object(), depth);
        members.put(union.discriminator(), quoted(branch.tags().get(0)));
        return braced(members);
    }

    private Map<String, String> members(ObjectShape object, int depth) {
        Map<String, String> members =
                object.additional() == null ? new TreeMap<>() : entries(object.additional(), depth);
        for (Member member : object.members()) {
            if (!member.isOptional() || count(depth) > (isUnmistakable ? 1 : 0)) {
                members.put(member.name(), member.shape().visit(this, depth + 1));
            }
        }
        return members;
    }

    private Map<String, String> entries(Shape.MapOf map, int depth) {
        Map<String, String> members = new TreeMap<>();
        for (int i = count(depth); i > 0; i--) {
            String key = "key" + (isUnmistakable ? i : text());
            members.put(key, map.valueAt(key).visit(this, depth + 1));
        }
        return members;
    }

    private String braced(Map<String, String> members) {
        List<String> written = new ArrayList<>();
        members.forEach((key, value) -> written.add(new JsonValue.JsonString(key) + " : " + value));
        Collections.shuffle(written, random);
        return "{" + String.join(",\n", written) + "}";
    }

    private int count(int depth) {
        return isUnmistakable ? 1 + random.nextInt(2) : depth >= DEEPEST ? 0 : random.nextInt(3);
    }

    private String text() {
        if (isUnmistakable) {
            return "a" + pick(List.of("", "", " ", "&", "=", "%", "<", "/", "+")) + random.nextInt(100);
        }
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
