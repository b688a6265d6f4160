// Each word is a box as wide as its total T-states, standing on its caller.
#include <fmt/core.h>

#include <algorithm>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "report/figures.hpp"
#include "report/profile/profile.hpp"

namespace vft::report {
namespace {

constexpr double graph_width = 1180;
constexpr int graph_margin = 10;
constexpr int heading_height = 56;
constexpr int row_height = 18;
constexpr double character_width = 7.3;
constexpr double narrowest_box = 0.2;

struct Box {
    std::size_t node = 0;
    int depth = 0;
    double left = 0;
    double width = 0;
};

std::vector<Box> lay_out(const Profile& profile) {
    const double scale = graph_width / static_cast<double>(std::max<std::uint64_t>(profile.total(), 1));
    std::vector<Box> boxes{{0, 0, graph_margin, graph_width}};
    for (std::size_t next = 0; next < boxes.size(); ++next) {
        const Box parent = boxes[next];
        std::vector<std::size_t> children = profile.nodes[parent.node].children;
        std::stable_sort(children.begin(), children.end(), [&profile](std::size_t left, std::size_t right) {
            return profile.nodes[left].total > profile.nodes[right].total;
        });
        double left = parent.left;
        for (const std::size_t child : children) {
            const double width = static_cast<double>(profile.nodes[child].total) * scale;
            if (width >= narrowest_box) boxes.push_back({child, parent.depth + 1, left, width});
            left += width;
        }
    }
    return boxes;
}

std::string cut_to_fit(std::string_view name, double width) {
    const int room = static_cast<int>((width - 5) / character_width);
    if (count_characters(name) <= room) return std::string(name);
    std::string text;
    for (int count = 1; count < room; ++count) append_utf8(text, take_character(name));
    return room < 3 ? "" : text + "…";
}

// Warm for the program's words and cool for the kernel's. A word has the same shade everywhere.
std::string colour_of(const ProfiledWord& word) {
    unsigned shade = 0;
    for (const char c : word.name) shade = (shade * 31 + static_cast<unsigned char>(c)) % 61;
    if (word.where.file.empty()) return fmt::format("rgb({},{},235)", 130 + shade, 180 + shade / 2);
    return fmt::format("rgb(245,{},{})", 140 + shade, 70 + shade / 2);
}

std::string draw_box(const Profile& profile, const Box& box, int top) {
    const CallNode& node = profile.nodes[box.node];
    const bool is_root = box.node == 0;
    const std::string name = is_root ? "all" : profile.words[node.word].name;
    const std::string detail =
        is_root ? "" : fmt::format(", {} own, {} calls", with_commas(node.own), with_commas(node.calls));
    return fmt::format(
        R"(<g><title>{}: {} T-states ({:.1f}%){}</title><rect x="{:.1f}" y="{}" width="{:.1f}" height="{}" fill="{}"/>)"
        R"(<text x="{:.1f}" y="{}">{}</text></g>)"
        "\n",
        escape_markup(name), with_commas(node.total), 100 * box.width / graph_width, detail, box.left, top,
        box.width, row_height - 1, is_root ? "rgb(215,218,224)" : colour_of(profile.words[node.word]),
        box.left + 3, top + row_height - 5, escape_markup(cut_to_fit(name, box.width)));
}

}  // namespace

std::string profile_as_flame_graph(const Profile& profile) {
    const std::vector<Box> boxes = lay_out(profile);
    const int height = heading_height + (boxes.back().depth + 1) * row_height + graph_margin;
    std::string svg = fmt::format(
        R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" font-family="monospace" font-size="12">
<style>g rect {{ stroke: white; stroke-width: .5 }} g:hover rect {{ stroke: black }} g text {{ pointer-events: none }}</style>
<rect width="100%" height="100%" fill="white"/>
<text x="{2}" y="22" font-size="16">{3}: {4} T-states</text>
<text x="{2}" y="42" fill="dimgray">A word stands on its caller. The program's words are orange and the kernel's blue. Point at one for its figures.</text>
)",
        graph_width + 2 * graph_margin, height, graph_margin, escape_markup(profile.title),
        with_commas(profile.total()));
    for (const Box& box : boxes)
        svg += draw_box(profile, box, height - graph_margin - (box.depth + 1) * row_height);
    return svg + "</svg>\n";
}

}  // namespace vft::report
