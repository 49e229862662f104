// railcss/theme

export {};
