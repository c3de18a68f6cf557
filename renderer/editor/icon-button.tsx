import { ActionIcon, Tooltip } from "@mantine/core";
import type { Icon } from "@tabler/icons-react";
import type { ReactNode } from "react";

interface IconButtonProps {
  icon: Icon;
  label: string;
  size?: number;
  disabled?: boolean;
  onClick: () => void;
}

export function IconButton({ icon: Symbol, label, size = 30, ...rest }: IconButtonProps): ReactNode {
  return (
    <Tooltip label={label}>
      <ActionIcon variant="default" size={size} aria-label={label} {...rest}>
        <Symbol size={size / 2 + 1} />
      </ActionIcon>
    </Tooltip>
  );
}
