package dev.scalaapi.processor.render;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.names.MemberNames;
import dev.scalaapi.processor.write.OutputFile;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Skips rendering a model's file if neither the model nor any that it reaches has changed since the last run. The
 * renderer is shown no more of the API than that, so nothing else can have changed what it would write.
 */
public final class ModelRecipes {
    private final RenderContext context;
    private final boolean mayReuse;
    private final Map<ModelId, Group> groups = new HashMap<>();

    /** A top-level model with those inside it. */
    private static final class Group {
        final Set<Group> uses = new HashSet<>();
        long digest;
    }

    /** Nothing may be reused with the user's templates, which see the whole API. */
    public ModelRecipes(RenderContext context, boolean mayReuse) {
        this.context = context;
        this.mayReuse = mayReuse;
        Digest digest = new Digest();
        for (Model model : context.api().models().values()) {
            Group group = groupOf(model.id());
            group.digest += digest.of(withItsNames(model), id -> group.uses.add(groupOf(id)));
        }
    }

    /** The model's file. {@code shared} sums up what the renderer knows besides, which is the same for all models. */
    public OutputFile render(Model top, String path, long shared, Function<RenderContext, OutputFile> renderer) {
        Set<Group> reached = reachedFrom(top);
        if (!mayReuse) {
            return renderer.apply(showingOnly(reached));
        }
        long recipe = shared;
        for (Group group : reached) {
            recipe += group.digest;
        }
        return context.recipes().reuseOrMake("model", path, recipe, () -> renderer.apply(showingOnly(reached)));
    }

    private Group groupOf(ModelId id) {
        Group group = groups.get(id);
        if (group == null) {
            ModelId top = context.names().classes().topOf(id);
            group = top.equals(id) ? new Group() : groupOf(top);
            groups.put(id, group);
        }
        return group;
    }

    private List<Object> withItsNames(Model model) {
        ClassNames classes = context.names().classes();
        MemberNames members = context.names().members();
        Object memberNames = model instanceof ObjectModel object
                ? members.of(object)
                : model instanceof EnumModel choice ? members.of(choice) : "";
        ModelId id = model.id();
        return List.of(model, classes.path(id), classes.inner(id), classes.homeOf(id), memberNames);
    }

    private Set<Group> reachedFrom(Model top) {
        List<Group> queue = new ArrayList<>(List.of(groupOf(top.id())));
        Set<Group> reached = new HashSet<>(queue);
        for (int i = 0; i < queue.size(); i++) {
            for (Group group : queue.get(i).uses) {
                if (reached.add(group)) {
                    queue.add(group);
                }
            }
        }
        return reached;
    }

    private RenderContext showingOnly(Set<Group> reached) {
        Map<ModelId, Model> all = context.api().models();
        Map<ModelId, Model> shown = new AbstractMap<>() {
            @Override
            public @Nullable Model get(Object id) {
                return reached.contains(groups.get(id)) ? all.get(id) : null;
            }

            @Override
            public Set<Entry<ModelId, Model>> entrySet() {
                return all.entrySet().stream()
                        .filter(entry -> reached.contains(groups.get(entry.getKey())))
                        .collect(Collectors.toCollection(LinkedHashSet::new));
            }
        };
        return context.withApi(
                new Api("", "", Meta.at(Location.NONE), List.of(), List.of(), shown, List.of(), Set.of(), List.of()));
    }
}
