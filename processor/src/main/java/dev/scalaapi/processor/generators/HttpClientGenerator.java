package dev.scalaapi.processor.generators;

import com.google.auto.service.AutoService;
import dev.scalaapi.generator.Generator;
import dev.scalaapi.generator.GeneratorContext;
import dev.scalaapi.generator.GeneratorOption;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.write.PrettyJson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes request files for JetBrains' HTTP client and for httpyac. */
@AutoService(Generator.class)
public final class HttpClientGenerator implements Generator {
    private static final String MOCK_ORIGIN = "http://127.0.0.1:9000";

    @Override
    public String name() {
        return "http-client";
    }

    @Override
    public String help() {
        return "Writes a .http file of example requests for each tag, and an environment file.";
    }

    @Override
    public List<GeneratorOption> options() {
        return List.of(
                new GeneratorOption(
                        "folder",
                        "The folder of the files, relative to the annotated package.",
                        "http",
                        "[\\w-]+(/[\\w-]+)*"),
                new GeneratorOption(
                        "parameters",
                        "Whether requests hold all parameters or only the required ones.",
                        "all",
                        "all|required"));
    }

    @Override
    public List<String> templates() {
        return List.of("requests");
    }

    @Override
    public void generate(GeneratorContext context) {
        String folder = context.option("folder") + "/";
        HttpCredentials credentials = new HttpCredentials(context.api().securitySchemes());
        for (Tag tag : context.api().tags()) {
            HttpFile.Data data = new HttpFile(context, credentials).describe(tag);
            context.write(folder + context.className(tag) + ".http", context.render("requests", data));
        }
        String baseUrl = context.baseUrl();
        String basePath = baseUrl.replaceFirst("^(\\w+:)?//[^/]*", "").replaceFirst("^\\.?(?=[^/])", "/");
        Map<String, Node> environments = new LinkedHashMap<>();
        environments.put("mock", environment(MOCK_ORIGIN + basePath, credentials));
        if (baseUrl.contains("://")) {
            environments.put("default", environment(baseUrl, credentials));
        }
        context.write(
                folder + "http-client.env.json", PrettyJson.of(new Node.Mapping(environments, Location.NONE)) + "\n");
    }

    private static Node environment(String baseUrl, HttpCredentials credentials) {
        Map<String, Node> variables = new LinkedHashMap<>();
        variables.put(
                HttpCredentials.BASE_URL,
                new Node.Text(baseUrl.replace("{", "%7B").replace("}", "%7D"), Location.NONE));
        credentials.variables().forEach(name -> variables.put(name, new Node.Text("change-me", Location.NONE)));
        return new Node.Mapping(variables, Location.NONE);
    }
}
