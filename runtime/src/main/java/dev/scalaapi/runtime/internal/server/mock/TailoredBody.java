package dev.scalaapi.runtime.internal.server.mock;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.ValuePaths;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;

/** An example, changed to agree with a request. A change that would make it less valid is left out. */
public final class TailoredBody {
    private static final Set<String> PAGE_SIZES = Set.of("limit", "perpage", "pagesize", "maxresults", "top");
    private static final Set<String> ENVELOPES = Set.of("data", "result", "item", "response");
    private static final Set<String> STATUS_KEYS = Set.of("status", "statuscode", "code");

    /** Each try validates the whole answer. */
    private static final int MOST_TRIED = 200;

    /** No declared property that a parameter could stand for takes this. */
    private static final JValue MISFIT = TreeCodec.parse("[[[]]]");

    private final JsonCodec<Object> codec;
    private JValue tree;
    private int faults;

    public TailoredBody(JsonCodec<Object> codec, String json) {
        this.codec = codec;
        tree = TreeCodec.parse(json);
        faults = faultsOf(tree);
    }

    /** Throws {@link DecodeException} if the example never fitted. */
    public Object value() {
        return Json.fromTree(codec, tree);
    }

    /** For the body of a request. Either it or the answer may have an envelope. */
    void echo(JValue posted) {
        List<String> path = List.of();
        Shape subject = codec.shape();
        if (subject.core() instanceof ObjectShape root) {
            long most = PostedValue.declaredOf(root, posted);
            for (ObjectShape.Member member : root.members()) {
                long count = PostedValue.declaredOf(member.shape(), posted);
                boolean isEnvelope = root.members().size() == 1 || ENVELOPES.contains(plain(member.name()));
                if (isEnvelope
                        && (posted instanceof JArray
                                ? member.shape().core() instanceof Shape.ListOf
                                : count > 0 && count >= most)) {
                    most = count;
                    path = List.of(member.name());
                    subject = member.shape();
                }
            }
        }
        Map<String, JValue> members = posted instanceof JObject object ? Trees.members(object) : Map.of();
        if (members.size() == 1
                && PostedValue.declaredOf(subject, posted) == 0
                && members.values().iterator().next() instanceof JObject inner
                && !(subject.core() instanceof Shape.FreeForm || subject.core() instanceof Shape.MapOf)) {
            echo(inner);
        } else if (!set(path, PostedValue.over(at(path), subject, posted))) {
            // One property that the answer cannot have must not cost the others.
            for (String key : members.keySet().stream().limit(MOST_TRIED).toList()) {
                Map<String, JValue> one = Map.of(key, Objects.requireNonNull(members.get(key)));
                set(path, PostedValue.over(at(path), subject, Trees.object(one)));
            }
        }
    }

    /** For the parameter that ends a path: in {@code /pets/{petId}} it is the pet's {@code petId} or {@code id}. */
    public void identify(String name, JValue value) {
        String wanted = plain(name);
        if (!attempt(inSubject(object -> with(object, wanted::equals, value)))) {
            attempt(inSubject(object -> with(object, key -> isLastWord(key, name), value)));
        }
    }

    /** For another parameter of a path. A bare "id" there belongs to some other thing than the answer. */
    public void belongTo(String name, JValue value) {
        if (!plain(name).equals("id")) {
            attempt(inSubject(object -> with(object, plain(name)::equals, value)));
            attempt(inItems((item, index) -> with(item, plain(name)::equals, value)));
        }
    }

    /** For a query parameter. The items of a list take turns with its values. */
    public void filter(String name, JValue value) {
        String wanted = plain(name);
        String text = String.valueOf(Trees.textOf(value));
        if (PAGE_SIZES.contains(wanted) && text.matches("[1-9]\\d{0,8}")) {
            attempt(inLists(items -> items.subList(0, Math.min(items.size(), Integer.parseInt(text)))));
        }
        attempt(inSubject(object -> with(object, wanted::equals, value)));
        List<JValue> values = value instanceof JArray ? Trees.items(value) : List.of(value);
        if (values.isEmpty() || PAGE_SIZES.contains(wanted)) {
            return;
        }
        Predicate<String> isFiltered =
                key -> wanted.equals(key) || wanted.equals(key + "s") || wanted.equals(key + "es");
        attempt(inItems((item, index) -> with(item, isFiltered, values.get(index % values.size()))));
        // An example may leave out the property. The schema declares it if it refuses some value for it.
        if (faultsOf(inItems((item, index) -> added(item, name, MISFIT))) > faults) {
            attempt(inItems((item, index) -> added(item, name, values.get(index % values.size()))));
        }
    }

    /** Replaces a made-up number that stands for the status. */
    public void reportStatus(int status) {
        attempt(inSubject(object -> {
            Map<String, JValue> members = Trees.members(object);
            members.replaceAll((key, member) -> STATUS_KEYS.contains(plain(key)) && "1".equals(Trees.textOf(member))
                    ? shapedLike(member, new JString(Integer.toString(status)))
                    : member);
            return Trees.object(members);
        }));
    }

    JValue at(List<String> path) {
        return ValuePaths.read(Shape.FreeForm.ANY, tree, path);
    }

    boolean allows(List<String> path, JValue value) {
        return isNoWorse(faultsOf(ValuePaths.inTree(tree, path, value)));
    }

    /** Tells whether the body has the value afterwards. */
    boolean set(List<String> path, JValue value) {
        JValue changed = ValuePaths.inTree(tree, path, value);
        return changed.equals(tree) || attempt(changed);
    }

    /** Even if that breaks a constraint, as the empty page after the last may. */
    void force(List<String> path, JValue value) {
        tree = ValuePaths.inTree(tree, path, value);
        faults = faultsOf(tree);
    }

    private boolean isNoWorse(int faultsAfter) {
        return faultsAfter < Integer.MAX_VALUE && faultsAfter <= faults;
    }

    private boolean attempt(JValue changed) {
        int faultsAfter = changed.equals(tree) ? Integer.MAX_VALUE : faultsOf(changed);
        boolean isTaken = isNoWorse(faultsAfter);
        if (isTaken) {
            tree = changed;
            faults = faultsAfter;
        }
        return isTaken;
    }

    private int faultsOf(JValue candidate) {
        try {
            return Json.validate(codec, Json.fromTree(codec, candidate), Direction.RESPONSE)
                    .size();
        } catch (DecodeException e) {
            return Integer.MAX_VALUE;
        }
    }

    /** The tree with a change to the object that the answer is about, which may be inside an envelope. */
    private JValue inSubject(UnaryOperator<JObject> change) {
        if (!(tree instanceof JObject root)) {
            return tree;
        }
        Map<String, JValue> members = Trees.members(change.apply(root));
        members.replaceAll((key, member) ->
                member instanceof JObject inner && (members.size() == 1 || ENVELOPES.contains(plain(key)))
                        ? change.apply(inner)
                        : member);
        return Trees.object(members);
    }

    private JValue inItems(BiFunction<JObject, Integer, JObject> change) {
        return inLists(items -> {
            List<JValue> changed = new ArrayList<>();
            items.forEach(
                    item -> changed.add(item instanceof JObject object ? change.apply(object, changed.size()) : item));
            return changed;
        });
    }

    /** The tree with a change to the list that it is, or to the lists of objects in its envelope. */
    private JValue inLists(UnaryOperator<List<JValue>> change) {
        if (tree instanceof JArray) {
            return Trees.array(change.apply(Trees.items(tree)));
        }
        return inSubject(object -> {
            Map<String, JValue> members = Trees.members(object);
            members.replaceAll((key, member) ->
                    member instanceof JArray && Trees.items(member).stream().allMatch(JObject.class::isInstance)
                            ? Trees.array(change.apply(Trees.items(member)))
                            : member);
            return Trees.object(members);
        });
    }

    private static JObject with(JObject object, Predicate<String> isPlainKey, JValue value) {
        Map<String, JValue> members = Trees.members(object);
        members.replaceAll((key, member) -> isPlainKey.test(plain(key)) ? shapedLike(member, value) : member);
        return Trees.object(members);
    }

    private static JObject added(JObject object, String key, JValue value) {
        Map<String, JValue> members = Trees.members(object);
        members.putIfAbsent(key, value);
        return Trees.object(members);
    }

    /** A path has the text "7" where the body has the number, or one tag where the body has a list. */
    private static JValue shapedLike(JValue old, JValue value) {
        String text = Trees.textOf(value);
        if (text == null) {
            return value;
        } else if (old instanceof JString) {
            return new JString(text);
        } else if (Trees.kindOf(old) == JsonKind.NUMBER && text.matches("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?")) {
            return TreeCodec.parse(text);
        }
        return old instanceof JArray ? Trees.array(List.of(value)) : value;
    }

    private static boolean isLastWord(String plainKey, String name) {
        return plain(name.replaceFirst("^.*([-_.]|(?<=[a-z])(?=[A-Z]))", "")).equals(plainKey);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }
}
