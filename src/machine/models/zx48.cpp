#include "machine/models/zx48.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/diagnostic.hpp"
#include "machine/models/spectrum.hpp"
#include "media/containers/tap.hpp"

namespace vft::machine {
namespace {

class TapeSpectrum final : public Spectrum {
public:
    TapeSpectrum(const Options& options, ByteView tape, std::string_view name)
        : Spectrum(options, false), name_(name), entries_(media::Tape(tape, name_).entries()) {}

    void start() {
        const auto holds = [this](media::FileType type) {
            return std::any_of(entries_.begin(), entries_.end(),
                               [&](const media::Entry& entry) { return entry.file.type == type; });
        };
        if (holds(media::FileType::basic)) return start_program(next_file(media::FileType::basic, ""));
        if (!holds(media::FileType::code)) refuse("the tape holds neither a program nor code");
        const media::File first = next_file(media::FileType::code, "");
        start_code(first.address, first.data);
        for (; position_ < entries_.size(); ++position_) {
            const media::File& file = entries_[position_].file;
            if (file.type == media::FileType::code) write(file.address, file.data);
        }
    }

private:
    bool perform_statement(Basic& basic, std::uint8_t keyword) override {
        if (keyword != token::load) return Spectrum::perform_statement(basic, keyword);
        const std::string wanted = basic.text();
        basic.load([&](media::FileType type) { return next_file(type, wanted); });
        return true;
    }

    media::File next_file(media::FileType type, std::string_view wanted) {
        while (position_ < entries_.size()) {
            const media::Entry& entry = entries_[position_++];
            if (entry.file.type != type ||
                (!wanted.empty() && media::padded_name(wanted) != media::padded_name(entry.file.name)))
                continue;
            if (!entry.faults.empty())
                refuse(fmt::format("'{}' does not load: {}", media::shown_name(entry.file.name),
                                   entry.faults[0].problem));
            media::File file = entry.file;
            if (type == media::FileType::basic) file.name = name_;
            return file;
        }
        refuse(fmt::format("the tape ends before the {} file that its loader wants", media::type_name(type)));
    }

    [[noreturn]] void refuse(std::string problem) const {
        throw Error(ExitStatus::fault, Location{name_}, std::move(problem));
    }

    std::string name_;
    std::vector<media::Entry> entries_;
    std::size_t position_ = 0;
};

}  // namespace

std::unique_ptr<Machine> make_zx48(const Options& options) {
    return std::make_unique<Spectrum>(options, false);
}

std::unique_ptr<Machine> start_tape(const Options& options, ByteView tape, std::string_view name) {
    auto machine = std::make_unique<TapeSpectrum>(options, tape, name);
    machine->start();
    return machine;
}

}  // namespace vft::machine
