package org.netzplan.cli.internal.gantt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netzplan.cli.internal.Cli;
import org.netzplan.cli.internal.format.RequestFiles;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.schemas.ScheduleRequest;

/** Opens the page in Chromium, uses it as a person would, and reads back what it then shows. */
@Tag("system-tools")
class GanttPageTest {
    private static final String PROBE = """
            <script>
            const all = (selector) => [...document.querySelectorAll(selector)];
            const one = (selector) => document.querySelector(selector);
            const seen = {};
            try { %s } catch (error) { seen.error = String(error); }
            document.title = "seen:" + encodeURIComponent(JSON.stringify(seen));
            </script>""";

    @TempDir
    Path folder;

    private JsonNode open(String input, String script, Object... files) throws Exception {
        Path page = folder.resolve("page.html");
        Cli.piped(
                input,
                Stream.concat(Stream.of("solve", "--effort=1", "--gantt", page), Stream.of(files))
                        .toArray());
        Files.writeString(page, Files.readString(page).replace("</body>", PROBE.formatted(script) + "</body>"));
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1400,900",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add(1, "--no-sandbox");
        }
        Path dom = folder.resolve("dom.html");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(dom.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("TZ", "Asia/Tokyo");
        Process browser = builder.start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        Matcher title = Pattern.compile("<title>seen:(.*?)</title>").matcher(Files.readString(dom));
        assertThat(title.find()).isTrue();
        JsonNode seen = new ObjectMapper().readTree(java.net.URLDecoder.decode(title.group(1), UTF_8));
        assertThat(seen.path("error").asText()).isEmpty();
        return seen;
    }

    @Test
    void aFactoryCanBeSearchedZoomedAndSeenByOrderOrResource() throws Exception {
        JsonNode seen = open("", """
                seen.counts = [".bar", "#rows .row", ".due", "#load-rows .capacity", "#rows .breaks"].map((s) => all(s).length);
                const width = one("#sheet").offsetWidth;
                one("#zoom-in").click();
                seen.zoomed = one("#sheet").offsetWidth > 1.5 * width;
                one("[data-view=resource]").click();
                seen.rows = all("#rows .row:not(.load-row) b").map((label) => label.textContent);
                one("#search").value = "so-1003/";
                one("#search").dispatchEvent(new Event("input"));
                one("#search").dispatchEvent(new KeyboardEvent("keydown", {key: "Enter"}));
                seen.selected = one("aside h2").textContent;
                seen.lags = [all("#lags .lag").length, all("aside li").length];
                """, Cli.EXAMPLES.resolve("factory.json"));
        ScheduleRequest factory =
                RequestFiles.read(Cli.EXAMPLES.resolve("factory.json")).get(0);
        int orders = factory.getOrders().size();
        assertThat(seen.get("counts"))
                .extracting(JsonNode::asInt)
                .containsExactly(
                        Requests.expand(factory).getActivities().size(),
                        orders,
                        orders,
                        factory.getResources().size(),
                        orders);
        assertThat(seen.get("zoomed").asBoolean()).isTrue();
        assertThat(seen.get("rows")).extracting(JsonNode::asText).contains("lathe-2", "saw");
        assertThat(seen.get("selected").asText()).startsWith("SO-1003/");
        assertThat(seen.at("/lags/0").asInt())
                .isPositive()
                .isEqualTo(seen.at("/lags/1").asInt());
    }

    @Test
    void aFallbackShowsItsFactsConcessionsAndCriticalChain() throws Exception {
        JsonNode seen = open("", """
                const ids = (selector) => all("#rows .bar" + selector).map((bar) => bar.dataset.id);
                seen.facts = [ids(".finished"), ids(".running")];
                one("#moved").click();
                seen.moved = ids(".match");
                one("#moved").click();
                all("#rows .label").find((label) => label.textContent.includes("SO-2")).click();
                seen.chain = ids(".selected");
                seen.panel = one("aside").innerText;
                seen.marks = ["#grid .now", ".concession", ".level", "#lags .step", "#lags .wait"].map((s) => all(s).length);
                one("[data-view=resource]").click();
                seen.onMachines = ["#rows .downtime", "#rows .changeover"].map((s) => all(s).length);
                """, "--replan=improve", "src/test/resources/tuesday.json");
        assertThat(seen.get("facts")).hasToString("[[\"SO-1/shaft/turn\"],[\"SO-2/shaft/turn\"]]");
        assertThat(seen.get("moved")).hasToString("[\"SO-1/shaft/paint\",\"SO-2/shaft/paint\"]");
        assertThat(seen.get("chain")).hasToString("[\"SO-2/shaft/turn\",\"SO-2/shaft/paint\"]");
        assertThat(seen.get("panel").asText()).contains("the queue at booth, behind SO-3/shaft/paint");
        assertThat(seen.get("marks")).hasToString("[1,1,1,1,1]");
        assertThat(seen.get("onMachines")).hasToString("[1,1]");
    }

    @Test
    void aBatchShowsHostileTextAClockChangeAndAConflict() throws Exception {
        String request = """
                {"requestId": "</script><img src=x onerror=alert(1)>",
                 "timeline": {"start": "2027-03-28T00:00", "zone": "Europe/Berlin", "unit": "HOURS"},
                 "resources": [{"id": "__proto__", "capacity": 1, "reservations": [{"from": 0, "to": 1}]}],
                 "activities": [{"id": "<!--<script><img>", "duration": 3, "demands": {"__proto__": 1}}]}""";
        JsonNode seen = open(request, """
                one(".bar").click();
                seen.images = all("img").length;
                seen.name = one("h1").textContent;
                seen.details = all("aside h2, aside dd").map((cell) => cell.textContent);
                const [bar, track] = [".bar", "#rows .track"].map((s) => one(s).getBoundingClientRect());
                seen.place = [bar.left, bar.right].map((x) => Math.round(5 * (x - track.left) / track.width));
                one("#request").selectedIndex = 1;
                one("#request").dispatchEvent(new Event("change"));
                seen.conflict = [all(".bar").length, all("#lags .maximal").length];
                seen.reason = one("#reasons").innerText;
                """, "-", Cli.EXAMPLES.resolve("resin-infeasible.json"));
        assertThat(seen.get("images").asInt()).isZero();
        assertThat(seen.get("name").asText()).isEqualTo("</script><img src=x onerror=alert(1)>");
        assertThat(seen.get("details"))
                .extracting(JsonNode::asText)
                .startsWith("<!--<script><img>", "Sun 28 Mar 2027, 01:00", "Sun 28 Mar 2027, 05:00", "3 h");
        assertThat(seen.get("place")).hasToString("[1,4]");
        assertThat(seen.get("conflict")).hasToString("[3,2]");
        assertThat(seen.get("reason").asText()).contains("cannot share \"press\"");
    }
}
