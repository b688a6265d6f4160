#include "native/threads/steps.hpp"

#include <algorithm>

namespace vft::native {

void Steps::splice(const Steps& other, std::size_t first) {
    const int base = labels;
    labels += other.labels;
    std::optional<int> end;
    for (std::size_t index = first; index < other.list.size(); ++index) {
        Step step = other.list[index];
        if (step.has_label()) step.number += base;
        if (step.kind == Step::exit) {
            if (index + 1 == other.list.size()) break;
            if (!end) end = new_label();
            step.kind = Step::jump;
            step.number = *end;
        }
        list.push_back(step);
    }
    if (end) list.push_back({.kind = Step::label, .number = *end, .origin = other.list.back().origin});
}

std::vector<std::size_t> Steps::label_places() const {
    std::vector<std::size_t> places(labels);
    for (std::size_t index = 0; index < list.size(); ++index) {
        if (list[index].kind == Step::label) places[list[index].number] = index;
    }
    return places;
}

std::vector<int> Steps::loop_depths() const {
    const std::vector<std::size_t> places = label_places();
    std::vector<int> depths(list.size() + 1);
    for (std::size_t index = 0; index < list.size(); ++index) {
        if (!list[index].has_label() || places[list[index].number] >= index) continue;
        ++depths[places[list[index].number]];
        --depths[index + 1];
    }
    for (std::size_t index = 1; index < depths.size(); ++index) depths[index] += depths[index - 1];
    return depths;
}

bool Steps::has_loop() const { return std::ranges::max(loop_depths()) > 0; }

int Steps::weight() const {
    int total = 0;
    for (const Step& step : list) {
        if (step.kind == Step::operate || step.kind == Step::jump_if_zero) total += 1;
        if (step.kind == Step::call || step.kind == Step::loop) total += 2;
    }
    return total;
}

}  // namespace vft::native
