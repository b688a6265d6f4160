// One page with no script and no outside file. Its charts are bars drawn with CSS.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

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
h3 { margin: 0 0 .4rem; font-size: 1rem; } p, small, th { color: var(--faint); }
.cards { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)); align-items: start; }
.wide { grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr)); }
.card { padding: .9rem 1rem; border-radius: 8px; background: var(--panel); }
.card b { display: block; font-size: 2rem; line-height: 1.2; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .5rem; text-align: right; white-space: nowrap; }
th { font-weight: 500; border-bottom: 1px solid var(--rule); }
.chart td { border-bottom: 1px solid var(--rule); }
.card td, .card th { padding: 0 .25rem; font-size: .85rem; } .after { opacity: .5; }
.name { text-align: left; } td.name { font-family: ui-monospace, monospace; }
.bars { width: 32%; min-width: 10rem; } .bar { display: flex; height: 8px; margin: 2px 0; }
.bar i { background: var(--ours); } .bar.theirs i { background: var(--theirs); } .bar i + i { opacity: .4; }
.key { display: inline-block; width: .8em; height: .8em; margin: 0 .4em 0 0; background: var(--ours); }
.key.theirs { margin-left: 1em; background: var(--theirs); }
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

std::string headline_cards(const Timing& timing, const Timing* against) {
    std::string html = R"(<div class="cards">)";
    for (const Routine& routine : timing.inner) {
        const Routine* other = against ? against->routine(routine.name) : nullptr;
        html += fmt::format(R"(<div class="card">{}<b>{}</b><small>T-states{}</small></div>)",
                            routine.name == "call" ? "A whole call" : routine.name, routine.duration.tstates,
                            other ? fmt::format(", against {}", other->duration.tstates) : "");
    }
    if (against != nullptr) {
        const Comparison overall = compare(timing, *against);
        html += fmt::format(
            R"(<div class="card">Speed<b>{:.2f}&times;</b><small>geometric mean of {} words</small></div>)",
            overall.mean_ratio, overall.words);
    }
    return html + "</div>\n";
}

std::string chart(const std::vector<WordTiming>& rows, const Timing* against, bool are_routines) {
    const auto other_of = [&](const WordTiming& row) -> std::optional<WordTiming> {
        if (!are_routines)
            return counterpart(row, against) ? std::optional(*counterpart(row, against)) : std::nullopt;
        const Routine* other = against ? against->routine(row.name) : nullptr;
        return other ? std::optional(WordTiming{row.name, other->duration, other->duration}) : std::nullopt;
    };
    Scale scale{are_routines ? 0.0 : 8.0, 16};
    for (const WordTiming& row : rows) {
        scale.highest = std::max<double>(
            {scale.highest, 1.0 * row.most.tstates, 1.0 * other_of(row).value_or(row).most.tstates});
    }
    const auto bytes_cell = [&](std::string_view tag, const std::string& text) {
        return are_routines ? "" : fmt::format("<{0}>{1}</{0}>", tag, text);
    };
    std::string html = fmt::format(
        R"(<div class="scroll"><table class="chart"><tr><th class="name">{}</th><th class="bars"></th><th>T-states</th>{})"
        "<th>&micro;s at 3.5 MHz</th><th>&micro;s at 28 MHz</th>{}</tr>\n",
        are_routines ? "Routine" : "Word", bytes_cell("th", "Bytes"),
        against ? "<th>Against</th>" + bytes_cell("th", "Bytes") + "<th>Speed</th>" : "");
    for (const WordTiming& row : rows) {
        const std::optional<WordTiming> other = other_of(row);
        html += fmt::format(R"(<tr><td class="name">{} <small>{}</small></td><td class="bars">{}{}</td>)"
                            "<td>{}</td>{}<td>{:.1f}</td><td>{:.2f}</td>",
                            escape_markup(row.name), escape_markup(row.primitive ? row.remark : "in Forth"),
                            bar(scale, row.least.tstates, row.most.tstates, false),
                            other ? bar(scale, other->least.tstates, other->most.tstates, true) : "",
                            tstate_range(row), bytes_cell("td", std::to_string(row.bytes)),
                            row.most.microseconds_at_3_5(), row.most.microseconds_at_28());
        if (other) {
            html += fmt::format("<td>{}</td>{}<td>{:.2f}&times;</td>", tstate_range(*other),
                                bytes_cell("td", std::to_string(other->bytes)), speed_ratio(row, *other));
        } else if (against != nullptr) {
            html += R"(<td colspan="3"></td>)";
        }
        html += "</tr>\n";
    }
    return html + "</table></div>\n";
}

std::string listing_card(const Routine& routine) {
    std::string html = fmt::format(
        R"(<div class="card"><h3>{}: {}</h3><table><tr><th></th><th></th><th>Sim.</th><th>Table</th></tr>)",
        escape_markup(routine.name), routine.duration.tstates);
    int so_far = 0;
    for (const TimedInstruction& instruction : routine.path) {
        html += fmt::format(
            R"(<tr{}><td class="name">{:04X}</td><td class="name">{}</td><td>{}</td><td>{}</td></tr>)",
            so_far >= routine.duration.tstates ? R"( class="after")" : "", instruction.address,
            escape_markup(instruction.text), instruction.measured, instruction.table.tstates);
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
    std::vector<WordTiming> routines;
    std::string listings;
    for (const std::vector<Routine>* list : {&timing.inner, &timing.code_fields}) {
        for (const Routine& routine : *list) {
            routines.push_back({routine.name, routine.duration, routine.duration});
            if (routine.name != "call") listings += listing_card(routine);
        }
    }
    html += "<h2>The inner interpreter and the code fields</h2>\n" + chart(routines, against, true);
    html +=
        "<h2>Instruction by instruction</h2>\n<p>The NEXT that ends a routine is shown pale, and is not in "
        "its figure.</p>\n";
    html += fmt::format("<div class=\"cards wide\">{}</div>\n", listings);
    html +=
        "<h2>Words</h2>\n<p>The bars are on a logarithmic scale: solid to the fastest case, pale to the "
        "slowest. Microseconds are for the slowest.</p>\n" +
        chart(timing.words, against, false);
    if (!timing.not_timed.empty()) {
        html += fmt::format("<p>Not timed, as they do not return: {}</p>\n",
                            escape_markup(join(timing.not_timed, " ")));
    }
    return html + fmt::format("<h2>Method</h2>\n<p>{}</p>\n</body>\n</html>\n", escape_markup(timing_method));
}

}  // namespace vft::report
