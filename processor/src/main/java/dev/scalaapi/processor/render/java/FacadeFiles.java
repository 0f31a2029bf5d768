package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.ClassNames;
import dev.scalaapi.processor.render.ModelRecipes;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Renders the package {@code javadsl.model}, and the serializer of its classes. */
public final class FacadeFiles {
    private FacadeFiles() {}

    public static List<OutputFile> render(JavaFiles files, ModelRecipes recipes) {
        RenderContext context = files.context();
        List<OutputFile> out = new ArrayList<>(List.of(SerializerFacade.render(files)));
        String folder = context.packageName(JavaFiles.MODELS).replace('.', '/') + "/";
        long shared = files.sharedByModels();
        for (Model model : context.topLevelModels()) {
            if (model.hasClass()) {
                String path = folder + context.names().classes().simple(model.id()) + ".java";
                out.add(recipes.render(model, path, shared, part -> {
                    JavaTypes types = files.open(part);
                    noteInherited(types, model);
                    return files.render(JavaFiles.MODELS, facadeOf(types, model), types);
                }));
            }
        }
        return out;
    }

    /** Notes the member classes that the model, or one inside it, gets from its parents. */
    private static void noteInherited(JavaTypes types, Model model) {
        if (model instanceof EnumModel) {
            types.inherit("EnumDesc");
        } else if (model instanceof ObjectModel object) {
            object.parents().forEach(parent -> inheritFrom(types, parent));
        }
        types.context().nestedIn(model).forEach(child -> noteInherited(types, child));
    }

    private static void inheritFrom(JavaTypes types, ModelId parent) {
        ClassNames classes = types.context().names().classes();
        classes.inner(parent).models().forEach(nested -> types.inherit(classes.simple(nested)));
        types.inherit(classes.inner(parent).special());
        ((ObjectModel) types.context().api().model(parent)).parents().forEach(next -> inheritFrom(types, next));
    }

    private static TypeSpec.Builder facadeOf(JavaTypes types, Model model) {
        TypeSpec.Builder type;
        if (model instanceof EnumModel choice) {
            type = new EnumFacade(types, choice).build();
        } else if (model instanceof UnionModel union) {
            type = UnionFacade.build(types, union);
        } else if (model instanceof AliasModel distinct) {
            type = DistinctFacade.build(types, distinct);
        } else {
            type = ObjectFacade.build(types, (ObjectModel) model);
        }
        type.addModifiers(Modifier.PUBLIC).addJavadoc(types.javadoc(model.meta().description()));
        if (model.meta().deprecated()) {
            type.addAnnotation(JavaTypes.DEPRECATED);
        }
        for (Model child : types.context().nestedIn(model)) {
            type.addType(facadeOf(types, child).addModifiers(Modifier.STATIC).build());
        }
        return type;
    }

    /** A facade holds only a value, so its own serial form never changes. */
    static FieldSpec serialVersion() {
        return Members.constant(TypeName.LONG, "serialVersionUID")
                .initializer("1L")
                .build();
    }

    /** The field through which a facade reaches its Scala model. */
    static FieldSpec.Builder bindingField(ClassName binding, ClassName facade) {
        return Members.constant(ParameterizedTypeName.get(binding, facade), "BINDING");
    }

    /** Begins a class that is a view of a Scala value, which its private constructor takes. */
    static TypeSpec.Builder viewClass(String name, ClassName parent) {
        return TypeSpec.classBuilder(name)
                .superclass(parent)
                .addField(serialVersion())
                .addMethod(Members.constructor(Modifier.PRIVATE)
                        .addParameter(ClassName.OBJECT, "value")
                        .addCode("super(value);\n")
                        .build());
    }
}
