package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** Renders the package {@code javadsl.api}: a client per tag. */
public final class ClientFacades {
    private static final ClassName CONFIG = ClassName.get(JavaMethods.RUNTIME, "ClientConfig");
    private static final ClassName CLIENT = JavaTypes.support("JavaClient");

    private ClientFacades() {}

    public static List<OutputFile> render(JavaFiles files) {
        RenderContext context = files.context();
        OptionsClasses optionsClasses = new OptionsClasses(context);
        List<OutputFile> out = new ArrayList<>(optionsClasses.sharedBases(files));
        for (Tag tag : context.clientGroups()) {
            JavaTypes types = files.open();
            ClassName self = ClassName.get(context.packageName("javadsl.api"), context.clientName(tag));
            TypeSpec.Builder type = shell(types, self, tag);
            context.clientOperations(tag)
                    .forEach(each -> new JavaMethods(types, self, each).addTo(type, optionsClasses));
            type.addMethod(withConfig(types, self, tag));
            out.add(files.render("javadsl.api", type, types));
        }
        return out;
    }

    private static MethodSpec withConfig(JavaTypes types, ClassName self, Tag tag) {
        String name = types.context()
                .names()
                .operations()
                .furtherMethod(tag, "withConfig")
                .java();
        return Members.method(name, self)
                .addJavadoc(types.javadoc(OperationDocs.WITH_CONFIG))
                .addParameter(ParameterizedTypeName.get(ClassName.get(UnaryOperator.class), CONFIG), "change")
                .addCode("return new $T(client.withConfig(change));\n", self)
                .build();
    }

    /** The class with its constructor and factories. */
    private static TypeSpec.Builder shell(JavaTypes types, ClassName self, Tag tag) {
        CodeBlock table = JavaTypes.literal(types.context().qualifiedTableName(tag));
        Function<String, MethodSpec.Builder> create =
                doc -> Members.staticMethod("create", self).addJavadoc(types.javadoc(doc));
        return TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(JavaTypes.support("ClientFacade"))
                .addJavadoc(types.javadoc(OperationDocs.of(tag)))
                .addMethod(Members.constructor(Modifier.PUBLIC)
                        .addJavadoc(types.javadoc("Internal: the Scala client's asJava calls this."))
                        .addParameter(CLIENT, "client")
                        .addCode("super(client);\n")
                        .build())
                .addMethod(create.apply("A client for the spec's first server.")
                        .addCode("return create($T.defaults());\n", CONFIG)
                        .build())
                .addMethod(create.apply("A client for this URL, which includes the base path.")
                        .addParameter(JavaTypes.STRING, "baseUrl")
                        .addCode("return create(baseUrl, $T.defaults());\n", CONFIG)
                        .build())
                .addMethod(create.apply("")
                        .addParameter(JavaTypes.STRING, "baseUrl")
                        .addParameter(CONFIG, "config")
                        .addCode("return create(config.withBaseUrl(baseUrl));\n")
                        .build())
                .addMethod(create.apply("")
                        .addParameter(CONFIG, "config")
                        .addCode("return new $T($T.of($L, $L, config));\n", self, CLIENT, JavaTypes.LOOKUP, table)
                        .build());
    }
}
