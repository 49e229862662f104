// railcss/tailwind

export {};
