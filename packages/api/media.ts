// railcss/media

export {};
