vft_tests(media_cli system USES media runner LINKS Threads::Threads)
