// Both reports as JSON.
#include <cmath>
#include <nlohmann/json.hpp>

#include "report/figures.hpp"
#include "report/profile/profile.hpp"

namespace vft::report {
namespace {

using Json = nlohmann::ordered_json;

double to_thousandths(double value) { return std::round(value * 1000) / 1000; }

Json routines_json(const std::vector<Routine>& routines) {
    Json json = Json::object();
    for (const Routine& routine : routines) json[routine.name] = routine.duration.tstates;
    return json;
}

Json microseconds_json(const Duration& duration) {
    Json json;
    json["3.5"] = to_thousandths(duration.microseconds_at_3_5());
    json["28"] = to_thousandths(duration.microseconds_at_28());
    return json;
}

Json timing_json(const Timing& timing) {
    Json json;
    json["image"] = timing.image;
    json["inner"] = routines_json(timing.inner);
    json["code_fields"] = routines_json(timing.code_fields);
    Json words = Json::object();
    Json microseconds;
    for (const Routine& routine : timing.inner)
        microseconds["inner"][routine.name] = microseconds_json(routine.duration);
    for (const WordTiming& word : timing.words) {
        Json& entry = words[word.name];
        entry["min"] = word.least.tstates;
        entry["max"] = word.most.tstates;
        entry["bytes"] = word.bytes;
        microseconds["words"][word.name] = microseconds_json(word.most);
    }
    json["words"] = std::move(words);
    json["microseconds"] = std::move(microseconds);
    json["not_timed"] = timing.not_timed;
    return json;
}

std::string dumped(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace

std::string timing_as_json(const Timing& timing, const Timing* against) {
    Json json = timing_json(timing);
    if (against != nullptr) json["against"] = timing_json(*against);
    return dumped(json);
}

std::string profile_as_json(const Profile& profile) {
    Json json;
    json["tstates"] = profile.total();
    json["interpreter"] = profile.interpreter;
    json["words"] = Json::array();
    for (const ProfiledWord* word : profile.ranking()) {
        Json entry;
        entry["name"] = word->name;
        entry["calls"] = word->calls;
        entry["own"] = word->own;
        entry["total"] = word->total;
        if (!word->where.file.empty()) {
            entry["file"] = word->where.file;
            entry["line"] = word->where.line;
        }
        json["words"].push_back(std::move(entry));
    }
    return dumped(json);
}

}  // namespace vft::report
