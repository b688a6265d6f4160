#include "runner/inspect/cell_places.hpp"

namespace vft::runner {

// The interpreter checks the stack after each word.
CellPlaces::CellPlaces(Inspector& inspector) : inspector_(inspector), here_(inspector.system.here()) {
    inspector.watch("?STACK", [this] { note_word(); });
}

void CellPlaces::note_word() {
    const Address before = std::exchange(here_, inspector_.system.here());
    places_.erase(places_.lower_bound(std::min(before, here_)), places_.end());
    second_lines_.erase(second_lines_.upper_bound(std::min(before, here_)), second_lines_.end());
    if (here_ == before && inspector_.system[User::state] != 0 && !second_lines_.contains(here_))
        second_lines_[here_] = inspector_.sources.place().source_line;
    if (here_ > before) places_[before] = inspector_.sources.place();
}

std::string_view CellPlaces::line_after_heading(Address xt) const {
    const auto line = second_lines_.find(inspector_.system.body_of(xt));
    return line == second_lines_.end() ? std::string_view() : line->second;
}

const Location* CellPlaces::of(Address cell) const {
    const auto after = places_.upper_bound(cell);
    if (after == places_.begin() || cell >= here_) return nullptr;
    const Location& place = std::prev(after)->second;
    return place.file.empty() ? nullptr : &place;
}

}  // namespace vft::runner
