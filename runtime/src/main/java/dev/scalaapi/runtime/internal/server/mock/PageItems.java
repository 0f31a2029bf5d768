package dev.scalaapi.runtime.internal.server.mock;

import dev.scalaapi.runtime.internal.json.ValuePaths;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.support.Paging;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.json4s.JArray;
import org.json4s.JValue;

/** The items of the mock's pages: first those of the example, and then the same with other ids. */
final class PageItems {
    /** Each costs a validation of the body. */
    private static final int MOST_TRIED = 24;

    private final TailoredBody body;
    private final Paging paging;
    private final JValue example;
    private final Map<Integer, List<JValue>> byPage = new HashMap<>();

    PageItems(TailoredBody body, Paging paging) {
        this.body = body;
        this.paging = paging;
        example = body.at(List.of());
    }

    JValue inExample(List<String> path) {
        return read(example, path);
    }

    List<JValue> of(int page) {
        List<JValue> first = inExample(paging.items()) instanceof JArray list ? Trees.items(list) : List.of();
        return page == 1 ? first : byPage.computeIfAbsent(page, unused -> varied(first, page));
    }

    Optional<JValue> lastOf(int page, List<String> path) {
        return of(page).stream()
                .reduce((one, next) -> next)
                .map(item -> read(item, path))
                .filter(id -> !Trees.isNull(id));
    }

    private List<JValue> varied(List<JValue> items, int page) {
        List<String> cursor =
                paging.sourceOf(Paging.Sign.NEXT) instanceof Paging.InLastItem last ? last.path() : List.of();
        List<JValue> varied = new ArrayList<>(items);
        for (int i = 0; i < items.size(); i++) {
            JValue item = items.get(i);
            List<JValue> others = Variations.of(read(item, cursor), page)
                    .limit(MOST_TRIED)
                    .map(id -> ValuePaths.inTree(item, cursor, id))
                    .toList();
            for (JValue other : others) {
                varied.set(i, other);
                if (body.allows(paging.items(), Trees.array(varied))) {
                    break;
                }
                varied.set(i, item);
            }
        }
        return varied;
    }

    private static JValue read(JValue tree, List<String> path) {
        return ValuePaths.read(Shape.FreeForm.ANY, tree, path);
    }
}
