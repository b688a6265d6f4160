vft_part(language USES base)
