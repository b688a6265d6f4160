// A stream that OPEN # has put on a Microdrive file. All its state is in the channel in memory, where a
// program may change it, as official vForth does to reach any record of any cartridge.
#pragma once

#include "machine/firmware/drives/microdrive_channels.hpp"
#include "machine/firmware/rom48.hpp"

namespace vft::machine {

struct If1Report {
    std::string_view text;
    bool is_end_of_file = false;
};

// What moves a channel's record from and to the tape. Each leaves the motors off, and may throw an If1Report.
class RecordMover {
public:
    virtual void fetch_record(const MicrodriveChannel& channel) = 0;
    virtual void write_record(const MicrodriveChannel& channel) = 0;
    virtual void close(const MicrodriveChannel& channel) = 0;

protected:
    ~RecordMover() = default;
};

class MicrodriveStream final : public Channel {
public:
    MicrodriveStream(const MicrodriveChannels& channels, RecordMover& mover, int stream)
        : channels_(channels), mover_(mover), stream_(stream) {}

    void put(std::uint8_t byte) override;
    std::uint8_t get() override;
    void close() override;

private:
    MicrodriveChannel channel() const;

    const MicrodriveChannels& channels_;
    RecordMover& mover_;
    int stream_;
};

}  // namespace vft::machine
