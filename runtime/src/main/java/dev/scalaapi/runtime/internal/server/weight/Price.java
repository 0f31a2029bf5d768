package dev.scalaapi.runtime.internal.server.weight;

import dev.scalaapi.runtime.internal.shape.Check;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of heap that one value takes at a place in a body, without the values in it. Where a union leaves several
 * shapes possible, each figure is that of the dearest. Where there is none, the value is passed over and costs nothing.
 */
final class Price {
    /** An option, the case of a union, a facade, or a node of a tree. */
    static final int BOX = 16;

    static final int LIST_CELL = 24;

    /** Without its characters. */
    static final int STRING = 44;

    /** The prices of one operation, which are made as bodies reach them. The spec bounds their number. */
    static final class Table {
        private final Map<Map.Entry<Set<Shape>, Integer>, Price> known = new ConcurrentHashMap<>();
        private final boolean forJava;
        private final boolean echoesTrees;

        /** Java's view of a collection or tree is a copy, and a tree that Java gives back is copied again. */
        Table(boolean forJava, boolean echoesTrees) {
            this.forJava = forJava;
            this.echoesTrees = echoesTrees;
        }

        Price of(Collection<Shape> shapes, int readings) {
            Set<Shape> distinct = Set.copyOf(shapes);
            return known.computeIfAbsent(Map.entry(distinct, readings), unused -> new Price(this, distinct, readings));
        }
    }

    // All are set by the constructor.
    int object;
    int array;
    int string;
    int fraction;
    int integer;

    /** Of one or two digits, for which the JVM has boxes ready. */
    int smallInteger;

    /** For a value of any kind, also true, false and null. */
    int wrapper;

    int perItem;

    /** For a member that is not declared, without its key. */
    int perEntry;

    /** How often the characters of a string are held. */
    int texts;

    /** How many trees of the value are made for a while, to judge it. */
    int trees;

    /** How many branches of a union may each hold a reading of the value, until one has won. */
    int readings;

    /** Whether a union copies the value's text, to try its branches. */
    boolean isTried;

    /** Whether an object with an unknown discriminator is held as a tree. */
    boolean hasFallback;

    /** Whether an object is only ever a tree, whose keys may be shared. */
    boolean sharesKeys;

    boolean isFile;

    /** A union whose discriminator will tell more. */
    @Nullable
    UnionShape tagged;

    private final Table table;
    private final Set<Shape> shapes = new HashSet<>();
    private final List<Shape> items = new ArrayList<>();
    private final List<Shape> entries = new ArrayList<>();
    private final Map<String, List<Shape>> members = new HashMap<>();
    private final Map<String, Price> byMember = new ConcurrentHashMap<>();
    private final Map<String, Price> byTag = new ConcurrentHashMap<>();
    private volatile @Nullable Price item;
    private volatile @Nullable Price entry;
    private volatile @Nullable Price anywhere;

    private Price(Table table, Set<Shape> given, int readings) {
        this.table = table;
        this.readings = readings;
        Reader reader = new Reader();
        given.forEach(shape -> reader.add(shape, 0));
        sharesKeys = shapes.stream().filter(Price::hasMembers).allMatch(shape -> shape instanceof Shape.FreeForm);
        if (isTried) {
            this.readings = Math.max(readings, Math.max(items.size(), entries.size()));
        }
        if (shapes.stream().filter(shape -> shape instanceof UnionShape).count() > 1 || given.size() > 1) {
            // A tag narrows one union. If it has rivals, all their branches stay possible.
            tagged = null;
        }
    }

    Price item() {
        Price known = item;
        if (known == null) {
            known = table.of(items, 1);
            item = known;
        }
        return known;
    }

    /** Null if no model declares it. */
    @Nullable
    Price member(String name) {
        Price known = byMember.get(name);
        List<Shape> declared = known == null ? members.get(name) : null;
        if (declared != null) {
            List<Shape> all = new ArrayList<>(declared);
            if (shapes.stream().filter(Price::hasMembers).count() > 1) {
                all.addAll(entries);
            }
            known = table.of(all, isTried ? declared.size() : 1);
            byMember.put(name, known);
        }
        return known;
    }

    private static boolean hasMembers(Shape shape) {
        return shape instanceof ObjectShape || shape instanceof Shape.MapOf || shape instanceof Shape.FreeForm;
    }

    /** Of a member that is not declared. */
    Price entry() {
        Price known = entry;
        if (known == null) {
            known = table.of(entries, 1);
            entry = known;
        }
        return known;
    }

    /** The price once the discriminator is known. Null unless it names one branch. */
    @Nullable
    Price withTag(String tag) {
        UnionShape union = Objects.requireNonNull(tagged);
        Price known = byTag.get(tag);
        if (known == null && union.tags().contains(tag) && union.forTag(tag).size() == 1) {
            known = table.of(List.of(union.forTag(tag).get(0).held()), 1);
            byTag.put(tag, known);
        }
        return known;
    }

    /** The dearest of this place and all below it, for a notation in which places are hard to follow. */
    Price anywhere() {
        Price known = anywhere;
        if (known == null) {
            Set<Shape> all = new HashSet<>(shapes);
            for (Deque<Price> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
                Price next = open.pop();
                List<Shape> below = new ArrayList<>(next.items);
                below.addAll(next.entries);
                next.members.values().forEach(below::addAll);
                below.removeIf(shape -> !all.add(shape));
                if (!below.isEmpty()) {
                    open.push(new Price(table, Set.copyOf(below), 1));
                    all.addAll(open.element().shapes);
                }
            }
            known = new Price(table, all, 1);
            anywhere = known;
        }
        return known;
    }

    /** For a value that may be of either. */
    Price or(Price other) {
        List<Shape> both = new ArrayList<>(shapes);
        both.addAll(other.shapes);
        return table.of(both, 1);
    }

    boolean isTypedList() {
        return shapes.stream().anyMatch(shape -> shape instanceof Shape.ListOf);
    }

    boolean isUnion() {
        return shapes.stream().anyMatch(shape -> shape instanceof UnionShape);
    }

    boolean isFreeForm() {
        return shapes.contains(Shape.FreeForm.ANY) || shapes.contains(Shape.FreeForm.OBJECT);
    }

    boolean holdsOnlyFiles() {
        return anywhere().isFile
                && anywhere().shapes.stream()
                        .map(Shape::core)
                        .allMatch(shape -> shape == Shape.Scalar.BINARY || shape instanceof Shape.ListOf);
    }

    boolean isPlainText() {
        return shapes.stream().allMatch(shape -> shape.core().plain() == Shape.Scalar.STRING);
    }

    /** Takes each shape with the bytes of the boxes around it. */
    private final class Reader implements Shape.Visitor<Integer, Boolean> {
        boolean add(Shape shape, int boxes) {
            wrapper = Math.max(wrapper, boxes);
            return shapes.add(shape) && shape.visit(this, boxes);
        }

        private int java(int bytes) {
            return table.forJava ? bytes : 0;
        }

        private boolean text(int bytes, int copies) {
            string = Math.max(string, bytes);
            texts = Math.max(texts, copies);
            return true;
        }

        private boolean digits(int withPoint, int whole, int small) {
            fraction = Math.max(fraction, withPoint);
            integer = Math.max(integer, whole);
            smallInteger = Math.max(smallInteger, small);
            return true;
        }

        @Override
        public Boolean scalar(Shape.Scalar scalar, Integer boxes) {
            isFile |= scalar == Shape.Scalar.BINARY;
            return switch (scalar) {
                case BOOLEAN -> true;
                case INT -> digits(16, 16, 0);
                case LONG -> digits(24, 24, 0);
                case FLOAT, DOUBLE -> digits(24, 24, 24);
                case BIG_INT -> digits(88, 88, 0);
                case DECIMAL -> digits(64, 64, 64);
                case STRING -> text(STRING, 1);
                case BYTES, BINARY -> text(STRING + 64, 1);
                case DATE, LOCAL_TIME, UUID -> text(32, 0);
                case DATE_TIME, TIMESTAMP, LOCAL_DATE_TIME -> text(96, 0);
            };
        }

        @Override
        public Boolean quoted(Shape.Quoted quoted, Integer boxes) {
            return text(88, 1) && digits(88, 88, 64);
        }

        @Override
        public Boolean freeForm(Shape.FreeForm freeForm, Integer boxes) {
            int built = table.echoesTrees ? 2 : 1;
            wrapper = Math.max(wrapper, boxes + built * BOX + java(BOX));
            object = Math.max(object, java(112));
            array = Math.max(array, java(40));
            perItem = Math.max(perItem, built * LIST_CELL + java(4));
            perEntry = Math.max(perEntry, built * 2 * LIST_CELL + java(48));
            items.add(Shape.FreeForm.ANY);
            entries.add(Shape.FreeForm.ANY);
            return text(STRING, 1) && digits(40 + built * 24, built * 24 + java(40), java(40));
        }

        @Override
        public Boolean enumeration(EnumShape enumeration, Integer boxes) {
            return enumeration.unrecognized() == null || add(enumeration.wire(), boxes + BOX);
        }

        /** A user's class is made from a value of its wire shape, and is taken to be as large. */
        @Override
        public Boolean converted(Shape.Converted converted, Integer boxes) {
            trees = Math.max(trees, 1);
            return add(converted.wire(), boxes + 2 * BOX);
        }

        @Override
        public Boolean distinct(Shape.Distinct distinct, Integer boxes) {
            return add(distinct.inner(), boxes + BOX + java(BOX));
        }

        @Override
        public Boolean stream(Shape.StreamOf stream, Integer boxes) {
            return list(new Shape.ListOf(stream.item()), boxes);
        }

        @Override
        public Boolean orNull(Shape.OrNull orNull, Integer boxes) {
            return add(orNull.inner(), boxes + BOX);
        }

        @Override
        public Boolean list(Shape.ListOf list, Integer boxes) {
            array = Math.max(array, BOX + java(96));
            perItem = Math.max(perItem, LIST_CELL + java(6));
            return items.add(list.item());
        }

        @Override
        public Boolean map(Shape.MapOf map, Integer boxes) {
            object = Math.max(object, 48 + java(176));
            // Keys of a type of their own are boxed, and validation holds a copy of the map with their text.
            perEntry = Math.max(perEntry, 40 + java(48) + (map.keys() == null ? 0 : 96 + BOX + 40 + java(BOX)));
            return entries.add(map.value());
        }

        @Override
        public Boolean object(ObjectShape model, Integer boxes) {
            object = Math.max(object, BOX + 4 * model.slotCount() + java(BOX));
            for (ObjectShape.Member member : model.members()) {
                members.computeIfAbsent(member.name(), unused -> new ArrayList<>())
                        .add(member.isOptional() ? new Shape.OrNull(member.shape()) : member.shape());
            }
            Shape.MapOf others = model.others();
            if (others != null) {
                // The map costs nothing until it has a member.
                perEntry = Math.max(perEntry, 88 + java(48));
                entries.add(others.value());
            }
            return true;
        }

        @Override
        public Boolean union(UnionShape union, Integer boxes) {
            if (union.discriminator() != null) {
                tagged = union;
            }
            if (union.accepting(JsonKind.OBJECT).size() > 1
                    || union.accepting(JsonKind.ARRAY).size() > 1) {
                isTried = true;
                // What no one branch holds whole is merged from trees.
                trees = Math.max(trees, union.withRole(UnionShape.Role.SEVERAL) == null ? 0 : 2);
            }
            hasFallback |= union.withRole(UnionShape.Role.FALLBACK) != null;
            for (UnionShape.UnionBranch branch : union.listed()) {
                if (branch.shape() != null) {
                    add(branch.held(), boxes + (branch.wrapped() ? BOX : 0));
                }
            }
            return true;
        }

        @Override
        public Boolean placed(Shape.Placed place, Integer boxes) {
            return add(place.shared(), boxes);
        }

        @Override
        public Boolean constrained(Shape.Constrained constrained, Integer boxes) {
            for (Check rule : constrained.rules()) {
                trees = Math.max(trees, rule.trees());
            }
            // The value of a place is read twice, as its own shape and as the shared one.
            trees = Math.max(trees, constrained.places() == null ? 0 : 1);
            return add(constrained.inner(), boxes);
        }
    }
}
