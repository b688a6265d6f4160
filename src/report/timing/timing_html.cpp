// One page with no script and no outside file. Its charts are bars drawn with CSS.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "base/text/text.hpp"
#include "report/figures.hpp"

namespace vft::report {
namespace {

constexpr std::string_view page_style = R"(
:root { color-scheme: light dark; --ink: #1c2330; --faint: #5d6878; --paper: #fff; --panel: #f3f5f8;
        --rule: #dde2e9; --ours: #1f6fd0; --theirs: #d98a1f; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e4e8ee; --faint: #9aa5b5; --paper: #14181f; --panel: #1d232d; --rule: #2e3745;
          --ours: #5aa2f5; --theirs: #e8a546; } }
body { margin: 2rem auto; padding: 0 1rem; max-width: 70rem; font: 15px/1.45 system-ui, sans-serif;
       color: var(--ink); background: var(--paper); }
h1 { font-size: 1.6rem; overflow-wrap: anywhere; } h2 { margin-top: 2.2rem; font-size: 1.2rem; }
h3 { margin: 0 0 .4rem; font-size: 1rem; } p, small, th { color: var(--faint); } p { overflow-wrap: anywhere; }
.cards { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)); align-items: start; }
.wide { grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); }
.card { padding: .9rem .7rem; border-radius: 8px; background: var(--panel); }
.card b { display: block; font-size: 2rem; line-height: 1.2; }
.pair { display: flex; gap: 1rem; } .pair div { flex: 1; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .5rem; text-align: right; white-space: nowrap; }
th { font-weight: 500; border-bottom: 1px solid var(--rule); }
.chart tr { border-bottom: 1px solid var(--rule); }
.chart th { position: sticky; top: 0; z-index: 1; background: var(--paper); white-space: normal; vertical-align: bottom; }
.chart td.name { white-space: normal; overflow-wrap: anywhere; min-width: 9rem; }
.chart small { display: block; font-family: system-ui, sans-serif; }
.card td, .card th { padding: 0 .25rem; font-size: .85rem; } .after { opacity: .5; }
.name { text-align: left; } td.name { font-family: ui-monospace, monospace; }
.bars { width: 24%; min-width: 5rem; } .bar { display: flex; height: 8px; margin: 2px 0; }
.bar i { background: var(--ours); } .bar.theirs i { background: var(--theirs); } .bar i + i { opacity: .4; }
.key { display: inline-block; width: .8em; height: .8em; margin: 0 .4em 0 0; background: var(--ours); }
.key.theirs { margin-left: 1em; background: var(--theirs); }
@media (max-width: 66rem) {
  .chart thead, .chart td:empty { display: none; } .chart, .chart tbody { display: block; }
  .chart tr { display: grid; grid-template-columns: repeat(auto-fill, minmax(5rem, 1fr)); padding: .4rem 0; }
  .chart td { padding: .1rem 0; text-align: left; } .chart .name, .bars { grid-column: 1 / -1; width: auto; }
  .chart td[title]::before { content: attr(title); display: block; font-size: .68rem; color: var(--faint); }
  .chart td.theirs::before { color: var(--theirs); } .chart td[title=Against] { grid-column-start: 1; } }
)";

struct Scale {
    double lowest = 0;  // 0 for a linear scale
    double highest = 1;

    double percent(int tstates) const {
        if (lowest == 0) return 100.0 * tstates / highest;
        return 100 * std::log(std::max(tstates / lowest, 1.0)) / std::log(highest / lowest);
    }
};

// Solid to the fastest case, and pale from there to the slowest.
std::string bar(const Scale& scale, int least, int most, bool is_theirs) {
    return fmt::format(
        R"(<div class="bar{}"><i style="width:{:.1f}%"></i><i style="width:{:.1f}%"></i></div>)",
        is_theirs ? " theirs" : "", scale.percent(least), scale.percent(most) - scale.percent(least));
}

std::string headline_card(const Routine& routine, const Routine* other, const Timing& timing) {
    const auto figure = [&](Clock clock) {
        return fmt::format("<div><b>{}</b><small>{}{}</small></div>", routine.duration.*clock,
                           clock == true_clock ? "true" : "T-states",
                           other ? fmt::format(", against {}", other->duration.*clock) : "");
    };
    return fmt::format(R"(<div class="card">{}<div class="pair">{}{}</div></div>)",
                       routine.name == "call" ? "A whole call" : routine.name, figure(nominal_clock),
                       timing.true_speed ? figure(true_clock) : "");
}

std::string headline_cards(const Timing& timing, const Timing* against) {
    std::string html = R"(<div class="cards">)";
    for (const Routine& routine : timing.inner)
        html += headline_card(routine, against ? against->routine(routine.name) : nullptr, timing);
    if (against != nullptr) {
        const Comparison overall = compare(timing, *against);
        html += fmt::format(
            R"(<div class="card">Speed<b>{:.2f}&times;</b><small>geometric mean of {} words{}</small></div>)",
            overall.mean_ratio, overall.words,
            have_like_true_clocks(timing, against)
                ? fmt::format("; {:.2f}&times; true", compare(timing, *against, true_clock).mean_ratio)
                : "");
    }
    return html + "</div>\n";
}

struct ChartRow {
    WordTiming ours;
    std::optional<WordTiming> theirs;
};

struct ChartColumn {
    std::string_view heading;
    std::function<std::string(const WordTiming&)> text;
    bool is_theirs = false;
};

// One long range would widen its whole column.
std::string range_markup(const WordTiming& word, Clock clock) {
    constexpr std::size_t longest_on_one_line = 8;
    std::string range = tstate_range(word, clock);
    if (range.size() > longest_on_one_line) range.insert(range.find('-') + 1, "<br>");
    return range;
}

std::vector<ChartColumn> chart_columns(const Timing& timing, bool has_bytes, bool has_against) {
    std::vector<ChartColumn> columns;
    const auto add_counts = [&](std::string_view heading, bool is_theirs) {
        columns.push_back(
            {heading, [](const auto& word) { return range_markup(word, nominal_clock); }, is_theirs});
        if (timing.true_speed)
            columns.push_back(
                {"True", [](const auto& word) { return range_markup(word, true_clock); }, is_theirs});
        if (has_bytes)
            columns.push_back(
                {"Bytes", [](const auto& word) { return std::to_string(word.bytes); }, is_theirs});
    };
    add_counts("T-states", false);
    columns.push_back({"&micro;s at 3.5&nbsp;MHz", [](const auto& word) {
                           return fmt::format("{:.1f}", word.most.microseconds_at_3_5());
                       }});
    columns.push_back({"&micro;s at 28&nbsp;MHz", [](const auto& word) {
                           return fmt::format("{:.2f}", word.most.microseconds_at_28());
                       }});
    if (has_against) add_counts("Against", true);
    return columns;
}

// On a narrow screen there is no row of headings, and each cell shows its own.
std::string chart_cell(std::string_view heading, const std::string& text, bool is_theirs) {
    return fmt::format(R"(<td title="{}"{}>{}</td>)", heading, is_theirs ? R"( class="theirs")" : "", text);
}

std::string chart(const std::vector<ChartRow>& rows, const Timing& timing, bool has_against,
                  bool are_routines) {
    Scale scale{are_routines ? 0.0 : 8.0, 16};
    for (const auto& [ours, theirs] : rows) {
        scale.highest = std::max<double>(
            {scale.highest, 1.0 * ours.most.tstates, 1.0 * theirs.value_or(ours).most.tstates});
    }
    const std::vector<ChartColumn> columns = chart_columns(timing, !are_routines, has_against);
    std::string html = fmt::format(R"(<table class="chart"><thead><tr><th class="name">{}</th><th></th>)",
                                   are_routines ? "Routine" : "Word");
    for (const ChartColumn& column : columns) html += fmt::format("<th>{}</th>", column.heading);
    html += has_against ? "<th>Speed</th></tr></thead>\n" : "</tr></thead>\n";
    for (const auto& [ours, theirs] : rows) {
        html += fmt::format(R"(<tr><td class="name">{} <small>{}</small></td><td class="bars">{}{}</td>)",
                            escape_markup(ours.name), escape_markup(remarks_on(ours)),
                            bar(scale, ours.least.tstates, ours.most.tstates, false),
                            theirs ? bar(scale, theirs->least.tstates, theirs->most.tstates, true) : "");
        for (const auto& [heading, text, is_theirs] : columns)
            html += chart_cell(heading, !is_theirs ? text(ours) : theirs ? text(*theirs) : "", is_theirs);
        if (has_against)
            html += chart_cell("Speed",
                               theirs ? fmt::format("{:.2f}&times;", speed_ratio(ours, *theirs)) : "", true);
        html += "</tr>\n";
    }
    return html + "</table>\n";
}

std::string routines_chart(const Timing& timing, const Timing* against) {
    const auto as_word = [](const Routine& routine) {
        return WordTiming{routine.name, routine.duration, routine.duration};
    };
    std::vector<ChartRow> rows;
    for (const Routine* routine : timing.routines()) {
        const Routine* other = against ? against->routine(routine->name) : nullptr;
        rows.push_back({as_word(*routine), other ? std::optional(as_word(*other)) : std::nullopt});
    }
    return chart(rows, timing, against != nullptr, true);
}

std::string words_chart(const Timing& timing, const Timing* against) {
    std::vector<ChartRow> rows;
    for (const WordTiming& word : timing.words) {
        const WordTiming* other = counterpart(word, against);
        rows.push_back({word, other ? std::optional(*other) : std::nullopt});
    }
    return chart(rows, timing, against != nullptr, false);
}

std::string listing_card(const Routine& routine, const Timing& timing) {
    std::string html = fmt::format(
        R"(<div class="card"><h3>{}: {}{}</h3><table><tr><th></th><th></th><th>Sim.</th><th>Table</th>{}</tr>)",
        escape_markup(routine.name), routine.duration.tstates,
        timing.true_speed ? fmt::format(", true {}", routine.duration.true_tstates) : "",
        timing.true_speed ? "<th>True</th>" : "");
    int so_far = 0;
    for (const TimedInstruction& instruction : routine.path) {
        html += fmt::format(
            R"(<tr{}><td class="name">{:04X}</td><td class="name">{}</td><td>{}</td><td>{}</td>{}</tr>)",
            so_far >= routine.duration.tstates ? R"( class="after")" : "", instruction.address,
            escape_markup(instruction.text), instruction.measured, instruction.table.tstates,
            timing.true_speed
                ? fmt::format("<td>{}</td>", to_tenths(instruction.measured + instruction.waits))
                : "");
        so_far += instruction.measured;
    }
    return html + "</table></div>\n";
}

}  // namespace

std::string timing_as_html(const Timing& timing, const Timing* against) {
    const std::string title = escape_markup("Timing of " + timing.image);
    std::string html = fmt::format(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<title>{0}</title>\n<style>{1}</style>\n</head>\n<body>\n<h1>{0}</h1>\n",
        title, page_style);
    if (against != nullptr) {
        html += fmt::format(R"(<p><span class="key"></span>{}<span class="key theirs"></span>against {}</p>)",
                            escape_markup(timing.image), escape_markup(against->image));
    }
    html += headline_cards(timing, against);
    std::string listings;
    for (const Routine* routine : timing.routines()) {
        if (routine->name != "call") listings += listing_card(*routine, timing);
    }
    html += "<h2>The inner interpreter and the code fields</h2>\n" + routines_chart(timing, against);
    html +=
        "<h2>Instruction by instruction</h2>\n<p>The NEXT that ends a routine is shown pale, and is not in "
        "its figure.</p>\n";
    html += fmt::format("<div class=\"cards wide\">{}</div>\n", listings);
    html +=
        "<h2>Words</h2>\n<p>The bars are on a logarithmic scale: solid to the fastest case, pale to the "
        "slowest. Microseconds are for the slowest.</p>\n" +
        words_chart(timing, against);
    if (!timing.not_timed.empty()) {
        html += fmt::format("<p>Not timed, as they do not return: {}</p>\n",
                            escape_markup(join(timing.not_timed, " ")));
    }
    return html + fmt::format("<h2>Method</h2>\n<p>{}</p>\n</body>\n</html>\n",
                              escape_markup(timing_method(timing)));
}

}  // namespace vft::report
