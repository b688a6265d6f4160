// Both reports as JSON.
#include <cmath>
#include <nlohmann/json.hpp>

#include "report/figures.hpp"
#include "report/profile/profile.hpp"

namespace vft::report {
namespace {

using Json = nlohmann::ordered_json;

double to_thousandths(double value) { return std::round(value * 1000) / 1000; }

Json routines_json(const std::vector<Routine>& routines, Clock clock = nominal_clock) {
    Json json = Json::object();
    for (const Routine& routine : routines) json[routine.name] = routine.duration.*clock;
    return json;
}

Json microseconds_json(const Duration& duration) {
    Json json;
    json["3.5"] = to_thousandths(duration.microseconds_at_3_5());
    json["28"] = to_thousandths(duration.microseconds_at_28());
    return json;
}

Json true_clocks_json(const Timing& timing, int speed) {
    Json json;
    json["mhz"] = megahertz(speed);
    json["inner"] = routines_json(timing.inner, true_clock);
    json["code_fields"] = routines_json(timing.code_fields, true_clock);
    for (const WordTiming& word : timing.words)
        json["words"][word.name] = {{"min", word.least.true_tstates}, {"max", word.most.true_tstates}};
    return json;
}

Json timing_json(const Timing& timing) {
    Json json;
    json["image"] = timing.image;
    json["inner"] = routines_json(timing.inner);
    json["code_fields"] = routines_json(timing.code_fields);
    Json words = Json::object();
    Json firmware_calls = Json::object();
    Json microseconds;
    for (const Routine& routine : timing.inner)
        microseconds["inner"][routine.name] = microseconds_json(routine.duration);
    for (const WordTiming& word : timing.words) {
        Json& entry = words[word.name];
        entry["min"] = word.least.tstates;
        entry["max"] = word.most.tstates;
        entry["bytes"] = word.bytes;
        if (word.firmware_calls > 0) firmware_calls[word.name] = word.firmware_calls;
        microseconds["words"][word.name] = microseconds_json(word.most);
    }
    json["words"] = std::move(words);
    if (timing.true_speed) json["true"] = true_clocks_json(timing, *timing.true_speed);
    json["microseconds"] = std::move(microseconds);
    json["firmware_calls"] = std::move(firmware_calls);
    json["not_timed"] = timing.not_timed;
    return json;
}

Json profiled_word_json(const ProfiledWord& word) {
    Json json;
    json["name"] = word.name;
    json["calls"] = word.calls;
    json["own"] = word.own;
    json["total"] = word.total;
    if (!word.where.file.empty()) {
        json["file"] = word.where.file;
        json["line"] = word.where.line;
    }
    return json;
}

Json frames_json(const FrameFigures& frames) {
    Json json;
    json["count"] = frames.count;
    json["missed"] = frames.missed;
    json["worst"] = frames.worst;
    json["mean"] = frames.mean;
    json["available"] = frames.available;
    json["mhz"] = megahertz(frames.speed);
    json["waited"] = frames.has_waited;
    json["worst_words"] = Json::array();
    for (const ProfiledWord& word : frames.worst_words)
        json["worst_words"].push_back(profiled_word_json(word));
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
    json["waits"] = profile.true_speed.has_value();
    json["firmware_calls"] = profile.firmware_calls;
    json["words"] = Json::array();
    for (const ProfiledWord* word : profile.ranking()) json["words"].push_back(profiled_word_json(*word));
    if (profile.frames) json["frames"] = frames_json(*profile.frames);
    return dumped(json);
}

}  // namespace vft::report
