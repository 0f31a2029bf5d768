package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Renders the package {@code javadsl.model}, and the serializer of its classes. */
public final class FacadeFiles {
    private record SerializerData(Library lib, boolean hasDocs) {}

    private FacadeFiles() {}

    public static List<OutputFile> render(JavaFiles files) {
        Target target = files.target();
        Library lib = new Library(files.open("javadsl", Set.of("Serializer")));
        SerializerData serializer = new SerializerData(lib, target.options().docComments());
        List<OutputFile> out =
                new ArrayList<>(List.of(files.render(lib.scope(), "Serializer", "serializer", serializer)));
        List<Model> models = new ArrayList<>(target.topLevelModels());
        models.removeIf(AliasModel.class::isInstance);
        Set<String> siblings = new HashSet<>();
        models.forEach(model -> siblings.add(target.names().classes().simple(model.id())));
        for (Model model : models) {
            JavaScope scope = files.open("javadsl.model", siblings);
            FacadeData data = dataOf(scope, model);
            out.add(files.render(scope, data.name(), "model", data));
        }
        return out;
    }

    private static FacadeData dataOf(JavaScope outer, Model model) {
        Target target = outer.target();
        String name = target.names().classes().simple(model.id());
        JavaScope body = outer.inside(name, memberClasses(target, model), inheritedClasses(target, model));
        List<FacadeData> nested = new ArrayList<>();
        ObjectModel object = model instanceof ObjectModel it ? it : null;
        boolean isFamily = object != null && object.family() != null;
        if (object != null && isFamily) {
            nested.add(ObjectFacade.ownValues(body, object));
        }
        target.nestedIn(model).forEach(child -> nested.add(dataOf(body, child)));
        return new FacadeData(
                name,
                body.model(model.id()),
                outer.comment(model.meta().description()),
                outer.isTopLevel(),
                model.meta().deprecated(),
                object == null ? "" : ObjectFacade.parents(outer, object),
                new Library(body),
                object != null && !isFamily ? ObjectFacade.of(body, object) : null,
                object != null && isFamily ? ObjectFacade.family(body, object) : null,
                model instanceof EnumModel choice ? EnumFacade.of(body, choice) : null,
                model instanceof UnionModel union ? UnionFacade.of(body, union) : null,
                nested);
    }

    private static Set<String> memberClasses(Target target, Model model) {
        ClassNames classes = target.names().classes();
        ClassNames.Inner inner = classes.inner(model.id());
        Set<String> names = new HashSet<>(inner.branches());
        target.nestedIn(model).forEach(child -> names.add(classes.simple(child.id())));
        if (model instanceof ObjectModel object) {
            names.add(object.family() == null ? inner.builder() : inner.special());
        } else if (model instanceof UnionModel union && target.keepsUnknown(union)) {
            names.add(inner.special());
        }
        return names;
    }

    private static Set<String> inheritedClasses(Target target, Model model) {
        if (!(model instanceof ObjectModel object)) {
            return model instanceof EnumModel ? Set.of("EnumDesc") : Set.of();
        }
        Set<String> names = new HashSet<>();
        for (ModelId id : object.parents()) {
            Model parent = target.api().model(id);
            names.addAll(memberClasses(target, parent));
            names.addAll(inheritedClasses(target, parent));
        }
        return names;
    }
}
