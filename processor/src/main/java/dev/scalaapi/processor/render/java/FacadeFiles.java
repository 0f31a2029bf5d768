package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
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
import java.util.List;
import javax.lang.model.element.Modifier;

/** Renders the package {@code javadsl.model}, and the serializer of its classes. */
public final class FacadeFiles {
    private FacadeFiles() {}

    public static List<OutputFile> render(JavaFiles files) {
        List<OutputFile> out = new ArrayList<>(List.of(SerializerFacade.render(files)));
        for (Model model : files.target().topLevelModels()) {
            if (!(model instanceof AliasModel)) {
                JavaTypes types = files.open();
                noteInherited(types, model);
                out.add(files.render("javadsl.model", facadeOf(types, model), types));
            }
        }
        return out;
    }

    private static void noteInherited(JavaTypes types, Model model) {
        Target target = types.target();
        for (ModelId id : model instanceof ObjectModel object ? object.parents() : List.<ModelId>of()) {
            ClassNames.Inner inner = target.names().classes().inner(id);
            types.inherit(inner.models().stream()
                    .map(target.names().classes()::simple)
                    .toList());
            types.inherit(List.of(inner.special()));
            noteInherited(types, target.api().model(id));
        }
    }

    private static TypeSpec.Builder facadeOf(JavaTypes types, Model model) {
        TypeSpec.Builder type;
        if (model instanceof EnumModel choice) {
            type = new EnumFacade(types, choice).build();
        } else if (model instanceof UnionModel union) {
            type = UnionFacade.build(types, union);
        } else {
            type = ObjectFacade.build(types, (ObjectModel) model);
        }
        type.addModifiers(Modifier.PUBLIC).addJavadoc(types.javadoc(model.meta().description()));
        if (model.meta().deprecated()) {
            type.addAnnotation(Deprecated.class);
        }
        for (Model child : types.target().nestedIn(model)) {
            type.addType(facadeOf(types, child).addModifiers(Modifier.STATIC).build());
        }
        return type;
    }

    /** The private constructor of a facade, which takes the Scala value. */
    static MethodSpec constructor(JavaTypes types) {
        return MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(types.visible(JavaTypes.OBJECT), "value")
                .addCode("super(value);\n")
                .build();
    }
}
