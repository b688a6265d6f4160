// The location counter, and where bytes go: into the device's memory and onto the raw stream.
#pragma once

#include <cstring>
#include <deque>

#include "assembler/output/device.hpp"
#include "assembler/reporter.hpp"

namespace vft::assembler {

class Emitter {
public:
    // A stretch of the raw stream whose bytes went to consecutive addresses.
    struct Run {
        std::size_t start = 0;
        int address = 0;
    };

    struct Displacement {
        int distance = 0;  // from where bytes land to where they will run
        int page = -1;
        const Piece* where = nullptr;
    };

    // A block that the program may move, with the help of a relocation table.
    struct Relocatable {
        const Piece* where = nullptr;
        bool inside_disp = false;
    };

    Emitter(Reporter& reporter, const Switches& switches, Budget& budget)
        : reporter_(reporter), switches_(switches), budget_(budget) {}

    Bytes raw;
    std::vector<Run> runs;
    std::optional<Displacement> displacement;
    std::optional<Relocatable> relocatable;

    // The caller may change its mapping.
    Device& device() {
        window_ = {};
        return *device_;
    }
    // The same, or a Fault if it is "none".
    Device& required_device();
    bool has_device() const { return has_device_; }
    // A device that was selected before comes back as it was left.
    void select(const Device& fresh);

    int address() const { return stored_at_ + (displacement ? displacement->distance : 0); }
    int stored_at() const { return stored_at_; }
    bool addresses_move() const { return relocatable && (!displacement || relocatable->inside_disp); }
    int page() const {
        return displacement && displacement->page >= 0 ? displacement->page : page_at(address());
    }
    int page_at(int address) const { return has_device_ ? device_->page_at(address) : -1; }

    // Inside disp, this moves only the address that the code will run at.
    void set_address(int address);
    void move_back(int count);
    void emit(ByteView bytes) {
        if (bytes.size() >= window_.size() || bytes.size() >= 8) return store(bytes, true);
        for (std::size_t n = 0; n < bytes.size(); ++n) raw.push_back(window_[n] = bytes[n]);
        advance(bytes.size());
    }
    // The same for the first `count` of these, with no loop whose length the processor would have to guess.
    void emit_short(std::array<std::uint8_t, 4> bytes, std::size_t count) {
        if (window_.size() < 2 * bytes.size()) return store({bytes.data(), count}, true);
        std::array<std::uint8_t, 4> beyond{};
        std::memcpy(beyond.data(), &window_[count], beyond.size());
        std::memcpy(window_.data(), bytes.data(), bytes.size());
        std::memcpy(&window_[count], beyond.data(), beyond.size());
        for (const std::uint8_t byte : bytes) raw.push_back(byte);
        raw.erase(raw.end() - static_cast<std::ptrdiff_t>(bytes.size() - count), raw.end());
        advance(count);
    }
    // Leaves memory as it is, and puts zeros on the stream.
    void skip(std::size_t count) { store(Bytes(count), false); }

private:
    void advance(std::size_t count) {
        window_ = window_.subspan(count);
        end_of_run_ = stored_at_ += static_cast<int>(count);
    }
    void store(ByteView bytes, bool overwrite);
    void check_room();
    void leave_slot(int slot);

    Reporter& reporter_;
    const Switches& switches_;
    Budget& budget_;
    std::deque<Device> devices_{Device(built_in_devices().front())};
    Device* device_ = &devices_.front();
    bool has_device_ = false;
    int stored_at_ = 0;
    int end_of_run_ = -1;
    std::span<std::uint8_t> window_;       // the memory ahead that needs no check; empty if in doubt
    SlotEnd crossed_ = SlotEnd::carry_on;  // the rule of the slot that the last byte filled
};

}  // namespace vft::assembler
