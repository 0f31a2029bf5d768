package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape.Converted;
import dev.scalaapi.runtime.internal.shape.Shape.Scalar;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.internal.xml.XmlLayout;
import dev.scalaapi.runtime.support.MemberTypes;
import dev.scalaapi.runtime.support.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import scala.Product;

/**
 * The codecs of random unions that hold each other. Every branch is an object with some of the numbers a, b and c, and
 * a property "next" that leads to a union again. The numbers count how often they are read, written or validated.
 */
final class RecursiveSchema {
    /** What stands between an object and the next. */
    enum Link {
        DIRECT,
        NULLABLE,
        LIST,
        UNIQUE_LIST,
        MAP,
        TUPLE,
        PATTERNS
    }

    final Link link;
    final boolean merges;
    long work;
    long mostWork = Long.MAX_VALUE;

    private final List<JsonCodec<Object>> unions = new ArrayList<>();
    private final JsonCodec<Object> number = JsonCodec.of(new Converted(Scalar.INT, this::counted, this::counted))
            .where(Rule.minimum("0"));

    /** With {@code merges}, the unions have the case {@code Several} and places decide, as in edition 2. */
    RecursiveSchema(long seed, Link link, boolean merges) {
        this.link = link;
        this.merges = merges;
        Random random = new Random(seed);
        int count = 1 + random.nextInt(2);
        for (int i = 0; i < count; i++) {
            List<JsonCodec<?>> branches = new ArrayList<>();
            for (String own : List.of("a", "b", "c").subList(0, 2 + random.nextInt(2))) {
                branches.add(model(own, random.nextInt(count), random.nextLong()));
            }
            if (random.nextInt(3) == 0) {
                branches.add(union(List.of(branches.remove(0), model("b", 0, random.nextLong()))));
            }
            unions.add(union(branches));
        }
    }

    JsonCodec<Object> root() {
        return unions.get(0);
    }

    String json(int depth, String last) {
        String[] around = switch (link) {
            case DIRECT, NULLABLE -> new String[] {"", ""};
            case LIST, UNIQUE_LIST, TUPLE -> new String[] {"[", "]"};
            case MAP, PATTERNS -> new String[] {"{\"k\":", "}"};
        };
        return ("{\"a\":1,\"b\":2,\"next\":" + around[0]).repeat(depth) + "{\"a\":" + last + ",\"b\":" + last + "}"
                + (around[1] + "}").repeat(depth);
    }

    String form(int depth, String last) {
        String step = switch (link) {
            case DIRECT, NULLABLE -> "[next]";
            case LIST, UNIQUE_LIST, TUPLE -> "[next][0]";
            case MAP, PATTERNS -> "[next][k]";
        };
        StringBuilder form = new StringBuilder();
        for (int i = 0; i <= depth; i++) {
            String value = i == depth ? last : "1";
            form.append("&v" + step.repeat(i) + "[a]=" + value + "&v" + step.repeat(i) + "[b]=" + value);
        }
        return form.toString();
    }

    /** For {@link Link#DIRECT}. {@code nameOfNext} gives the name of that element in the branch at an index. */
    XmlLayout xmlLayout(Function<Integer, String> nameOfNext) {
        List<XmlLayout> shared = new ArrayList<>();
        List<String> branches = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            branches.add("{\"as\":\"none\",\"members\":{\"next\":{\"name\":\"" + nameOfNext.apply(i)
                    + "\",\"of\":\"tree\"},\"other\":{\"name\":\"next\",\"of\":\"tree\"}}}");
        }
        shared.add(XmlLayout.parse("{\"branches\":" + branches + "}", key -> shared.get(0)));
        return XmlLayout.parse("{\"name\":\"tree\",\"of\":\"tree\"}", key -> shared.get(0));
    }

    /** The union of {a, next} and of {b, and a property with this name}, both of which hold the union. */
    JsonCodec<Object> pair(String secondName) {
        List<JsonCodec<Object>> self = new ArrayList<>();
        self.add(union(List.of(
                object(() -> List.of(TestCodecs.optional("a", number), TestCodecs.optional("next", self.get(0)))),
                object(() ->
                        List.of(TestCodecs.optional("b", number), TestCodecs.optional(secondName, self.get(0)))))));
        return self.get(0);
    }

    private JsonCodec<?> model(String own, int target, long seed) {
        return object(() -> {
            Random random = new Random(seed);
            List<Member> fields = new ArrayList<>();
            fields.add(
                    random.nextInt(4) == 0 && !own.equals("c")
                            ? TestCodecs.required(own, number)
                            : TestCodecs.optional(own, number));
            fields.add(TestCodecs.optional("next", linkTo(unions.get(target), random)));
            if (random.nextInt(6) == 0) {
                fields.add(TestCodecs.additional(number));
            }
            return fields;
        });
    }

    private JsonCodec<?> linkTo(JsonCodec<Object> next, Random random) {
        MemberTypes places = merges ? MemberTypes.decoded() : MemberTypes.validated();
        return switch (link) {
            case DIRECT -> next;
            case NULLABLE -> TestCodecs.orNull(next);
            case LIST -> TestCodecs.list(next);
            case UNIQUE_LIST -> TestCodecs.list(next).where(Rule.uniqueItems());
            case MAP -> TestCodecs.map(next);
            case TUPLE -> TestCodecs.list(sharedType(random).where(Rule.placed(places.position(() -> next))));
            case PATTERNS ->
                TestCodecs.map(sharedType(random)
                        .where(Rule.placed(places.matching("k", () -> next).matching("^k", this::root))));
        };
    }

    /** What the places of a tuple are held as: free-form JSON, a union with or without a case for them, or the root. */
    private JsonCodec<?> sharedType(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> TestCodecs.ANY;
            case 1 -> union(List.of(root(), TestCodecs.STRING));
            case 2 -> union(List.of(heldByRoot(0), heldByRoot(1)));
            default -> root();
        };
    }

    private JsonCodec<Object> union(List<JsonCodec<?>> branches) {
        List<Function<Object, Object>> cases = List.of(First::new, Second::new, Third::new);
        List<JsonCodec<Object>> self = new ArrayList<>();
        self.add(JsonCodec.of(new UnionShape(null, () -> {
            List<UnionBranch> all = new ArrayList<>();
            branches.forEach(codec -> all.add(branch(codec, cases.get(all.size()))));
            if (merges) {
                all.add(branch(TestCodecs.list(self.get(0)), Several::new).withRole(UnionShape.Role.SEVERAL));
                all.add(branch(TestCodecs.ANY, Rest::new).withRole(UnionShape.Role.REMAINDER));
            }
            return all;
        })));
        return self.get(0);
    }

    private JsonCodec<?> heldByRoot(int index) {
        return JsonCodec.of(UnionShape.of(root()).branches().get(index).held());
    }

    private static UnionBranch branch(JsonCodec<?> codec, Function<Object, Object> wrap) {
        return new UnionBranch(
                wrap.apply("").getClass(), codec.shape(), wrap, true, List.of(), UnionShape.Role.LISTED, false);
    }

    /** An error, which no codec takes for a misfit, ends what would not end by itself. */
    private Object counted(Object number) {
        if (++work > mostWork) {
            throw new AssertionError("more than " + mostWork + " steps");
        }
        return number;
    }

    private static JsonCodec<?> object(Supplier<List<Member>> members) {
        return JsonCodec.of(new ObjectShape(members, false, Slots::new, null));
    }

    private static class Slots implements Product {
        private final Object[] content;

        Slots(Object[] content) {
            this.content = content;
        }

        @Override
        public int productArity() {
            return content.length;
        }

        @Override
        public Object productElement(int index) {
            return content[index];
        }

        @Override
        public boolean canEqual(Object other) {
            return false;
        }
    }

    private static final class First extends Slots {
        First(Object held) {
            super(new Object[] {held});
        }
    }

    private static final class Second extends Slots {
        Second(Object held) {
            super(new Object[] {held});
        }
    }

    private static final class Third extends Slots {
        Third(Object held) {
            super(new Object[] {held});
        }
    }

    private static final class Several extends Slots {
        Several(Object held) {
            super(new Object[] {held});
        }
    }

    private static final class Rest extends Slots {
        Rest(Object held) {
            super(new Object[] {held});
        }
    }
}
