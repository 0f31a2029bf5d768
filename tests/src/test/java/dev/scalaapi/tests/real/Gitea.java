package dev.scalaapi.tests.real;

import dev.scalaapi.runtime.client.ClientConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Gitea on loopback with one user, and with all that would call another host turned off. */
final class Gitea {
    private static final String SETTINGS = """
            WORK_PATH = %1$s
            [server]
            HTTP_ADDR = 127.0.0.1
            HTTP_PORT = %2$s
            ROOT_URL = http://127.0.0.1:%2$s/
            DISABLE_SSH = true
            OFFLINE_MODE = true
            [database]
            DB_TYPE = sqlite3
            SQLITE_JOURNAL_MODE = WAL
            [security]
            INSTALL_LOCK = true
            DISABLE_WEBHOOKS = true
            [repository]
            DISABLE_MIGRATIONS = true
            [picture]
            DISABLE_GRAVATAR = true
            ENABLE_FEDERATED_AVATAR = false
            [openid]
            ENABLE_OPENID_SIGNIN = false
            [cron.update_checker]
            ENABLED = false
            [mirror]
            ENABLED = false
            [mailer]
            ENABLED = false
            [actions]
            ENABLED = false
            [oauth2]
            ENABLED = false
            """;

    final String url;
    final String token;
    final String spec;

    Gitea(Sandbox sandbox) throws IOException, InterruptedException {
        int port = Sandbox.freePorts(1)[0];
        url = "http://127.0.0.1:" + port;
        Files.writeString(sandbox.folder.resolve("app.ini"), SETTINGS.formatted(sandbox.folder, port));
        Path program = Sandbox.program("gitea");
        String user = "";
        if (sandbox.run("id -u").strip().equals("0")) {
            // Gitea refuses to run as root, and another user cannot reach a program in root's home.
            program = Files.copy(program, sandbox.folder.resolve("gitea"));
            sandbox.run("chown -R nobody .");
            user = "--reuid nobody --regid " + sandbox.run("id -g nobody").strip() + " --clear-groups";
        }
        String gitea = "%s --config %s ";
        Path settings = sandbox.folder.resolve("app.ini");
        String asUser = "setpriv " + user + " " + gitea;
        sandbox.run(asUser + "migrate", program, settings);
        sandbox.run(
                asUser + "admin user create --username ann --email ann@example.invalid --random-password"
                        + " --must-change-password=false",
                program,
                settings);
        token = sandbox.run(
                        asUser + "admin user generate-access-token --username ann --scopes all --raw",
                        program,
                        settings)
                .strip();
        sandbox.start(user, gitea + "web", program, settings);
        spec = sandbox.await(() -> Sandbox.get(ClientConfig.defaults(), url + "/swagger.v1.json"));
    }
}
