package dev.scalaapi.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The specs that builds are timed on. GitHub's comes from npm unless the folder has it. */
record SpecFolder(Path folder) {
    private static final String GITHUB_VERSION = "23.0.2";
    private static final String GITHUB_ENTRY = "package/generated/api.github.com.json";

    Path spec(String api) throws IOException, InterruptedException {
        Path given = folder.resolve(api + ".json");
        return api.equals("github") && !Files.exists(given) ? github() : given;
    }

    private static Path github() throws IOException, InterruptedException {
        Path spec = Tools.WORK.resolveSibling("github/github.json");
        if (!Files.exists(spec)) {
            Tools.empty(Tools.WORK);
            Tools.seconds(List.of("npm", "pack", "--ignore-scripts", "@octokit/openapi@" + GITHUB_VERSION));
            Tools.seconds(List.of("tar", "xzf", "octokit-openapi-" + GITHUB_VERSION + ".tgz", GITHUB_ENTRY));
            Files.createDirectories(spec.getParent());
            Files.move(Tools.WORK.resolve(GITHUB_ENTRY), spec);
        }
        return spec;
    }
}
