package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.tests.harness.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The mock in headless Chromium. It leaves a picture of the page in target/mock-docs.png. */
@Tag("tools")
class BrowserTest {
    private static final String TRY_FIRST_OPERATION = """
            (await find(".opblock-summary-control")).click();
            (await find(".try-out__btn")).click();
            (await find(".execute")).click();
            const answer = await find(".live-responses-table tbody");
            return (await find(".request-url pre")).innerText + " " + answer.innerText.replace(/\\s+/g, " ");
            """;

    private static Chromium browser;

    @BeforeAll
    static void start() throws Exception {
        browser = new Chromium();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @ParameterizedTest
    @EnumSource
    void tryItOutReachesTheMockAndNothingElse(Engine engine) throws Throwable {
        List<String> served = new CopyOnWriteArrayList<>();
        try (Engine.Started mock = engine.start(
                PetsProject.mock().requestLog((id, request, status, nanos) -> served.add(id + " " + status)))) {
            browser.open(mock.baseUrl().replace("/v1", "/_docs"));
            PetsProject.ASKED_ELSEWHERE.clear();

            assertThat(browser.run(TRY_FIRST_OPERATION))
                    .startsWith(mock.baseUrl() + "/pets/7 200")
                    .contains("\"id\": 7, \"name\": \"Rex\"");
            Folders.write(Path.of("target/mock-docs.png"), browser.screenshot());
            assertThat(browser.run("""
                    const image = Object.assign(new Image(), {src: "%s/logo.png"});
                    await image.decode().catch(() => {});
                    return String(document.querySelectorAll(".errors-wrapper").length);
                    """.formatted(PetsProject.ELSEWHERE))).isEqualTo("0");
        }
        assertThat(served).contains("getPet 200").noneMatch(line -> line.endsWith("404"));
        assertThat(PetsProject.ASKED_ELSEWHERE).isEmpty();
    }

    @Test
    void aPageOnAnotherOriginCanCallTheMockButNoServerWithoutCors() throws Throwable {
        try (ApiServer mock = PetsProject.mock().start();
                ApiServer real = WireProject.server().start()) {
            browser.open(PetsProject.ELSEWHERE + "/app");

            assertThat(browser.run("""
                    const added = await fetch("%1$s/pets", {
                      method: "POST", credentials: "include", body: '{"name":"Tom"}',
                      headers: {"Content-Type": "application/json", "X-Key": "k"}});
                    const found = await fetch("%1$s/pets/7");
                    const missing = await fetch("%1$s/pets/7", {headers: {Prefer: "code=404"}});
                    const real = await fetch("%2$s/anyone").then(() => "read", () => "blocked");
                    return [added.status, found.headers.get("X-Visits"), (await missing.json()).message, real].join();
                    """.formatted(mock.baseUrl(), real.baseUrl())))
                    .isEqualTo("201,1,Never heard of it,blocked");
        }
    }
}
